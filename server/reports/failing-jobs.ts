import { sql } from "drizzle-orm";
import { db } from "../platform/database";
import { DISPENSABLE_JOBS, type JobName } from "../platform/jobs";
import { cutPage, type Page, parseCursor } from "../views/list-position";
import { type AccountName, accountNamed } from "./related";

const PAGE_SIZE = 25;

/**
 * The job library's own view leaves the payload out, so this reads its tables. Emails are left to
 * their own queue.
 */
export const FAILING_JOBS = sql`
  graphile_worker._private_jobs job join graphile_worker._private_tasks task on task.id = job.task_id
  where job.last_error is not null and task.identifier <> 'send-email'`;

const ACCOUNT_ID = sql`coalesce(
  (select account_id from payments where id = job.payload ->> 'paymentId'),
  (select account_id from refunds where id = job.payload ->> 'refundId'),
  (select account_id from webhook_deliveries where id = job.payload ->> 'deliveryId'),
  (select min(account_id) from payment_methods where reference = job.payload ->> 'reference'))`;

type Row = {
  seq: number;
  name: JobName;
  payload: Record<string, string>;
  account: AccountName | null;
  attempts: number;
  lastError: string;
  /** Null once the queue has given up. */
  nextTryAt: string | null;
};

export type FailingJob = Row & { dispensable: boolean };

/** Oldest first. */
export async function listFailingJobs(cursor: unknown): Promise<Page<FailingJob>> {
  const rows = await db().execute<Row>(sql`
    select job.id::float8 as seq, task.identifier as name, job.payload, job.attempts,
      job.last_error as "lastError", ${accountNamed(ACCOUNT_ID)} as account,
      case when job.attempts < job.max_attempts then to_json(job.run_at) end as "nextTryAt"
    from ${FAILING_JOBS} and job.id > ${parseCursor(cursor) ?? 0}
    order by job.id limit ${PAGE_SIZE + 1}`);
  return cutPage(
    rows.map((row) => ({ ...row, dispensable: DISPENSABLE_JOBS.includes(row.name) })),
    PAGE_SIZE,
  );
}
