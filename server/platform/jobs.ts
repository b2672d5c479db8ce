import { sql } from "drizzle-orm";
import type { Provider } from "../domain/types";
import type { Queryable } from "./database";

/** Every job may run more than once, so each must be idempotent. */
export type JobPayloads = {
  "advance-payment": { paymentId: string };
  "advance-refund": { refundId: string };
  "remove-provider-method": { provider: Provider; reference: string };
  "handle-provider-event": { provider: Provider; eventId: string };
  "send-email": { emailId: string };
  "deliver-webhook": { deliveryId: string };
  "deliver-simulated-event": { provider: Provider; eventId: string };
};

export type JobName = keyof JobPayloads;

export type Job = {
  [Name in JobName]: { name: Name; payload: JobPayloads[Name]; delayMs?: number };
}[JobName];

/** Called inside a transaction, the jobs exist only if it commits. */
export async function enqueue(tx: Queryable, jobs: Job[]): Promise<void> {
  if (jobs.length === 0) return;
  await tx.execute(sql`
    select count(*) from graphile_worker.add_jobs(array(
      select row(
        job->>'name', job->'payload', null,
        now() + coalesce((job->>'delayMs')::int, 0) * interval '1 millisecond',
        null, null, null, null
      )::graphile_worker.job_spec
      from json_array_elements(${JSON.stringify(jobs)}::text::json) job
    ))`);
}
