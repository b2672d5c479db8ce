import { sql } from "drizzle-orm";
import { Refusal } from "../../domain/refusal";
import { db } from "../../platform/database";
import { DISPENSABLE_JOBS } from "../../platform/jobs";

/** Also revives a job that the queue has given up on. */
export async function retryJob(jobId: number): Promise<void> {
  const jobs = await db().execute(
    sql`select id from graphile_worker.reschedule_jobs(array[${jobId}::bigint], run_at => now(), attempts => 0)`,
  );
  if (jobs.length === 0)
    throw new Refusal("conflict", "This job is running right now, or has finished.");
}

export async function discardJob(jobId: number): Promise<void> {
  const jobs = await db().execute(sql`
    select id from graphile_worker.complete_jobs(array(
      select id from graphile_worker.jobs where id = ${jobId} and task_identifier in ${DISPENSABLE_JOBS}
    ))`);
  if (jobs.length === 0) {
    throw new Refusal(
      "conflict",
      "This job cannot be discarded: it is running, has finished, or money depends on it.",
    );
  }
}
