import { sqlClient } from "../../server/platform/database";
import { tasks } from "../../server/worker/tasks";

/**
 * Plays the worker: runs queued jobs, and those that they queue, until none is left. Delayed jobs
 * stay unless asked for, as do jobs that throw, whose errors it answers with.
 */
export async function runJobs({ delayedToo = false } = {}) {
  const sql = sqlClient();
  const errors = [];
  const failed = ["0"];
  for (;;) {
    const [job] = await sql`
      select j.id::text, t.identifier as name, j.payload::text
      from graphile_worker._private_jobs j join graphile_worker._private_tasks t on t.id = j.task_id
      where (${delayedToo} or j.run_at <= now()) and j.id::text <> all(${failed})
      order by j.id limit 1`;
    if (!job) return errors;
    try {
      await tasks[job.name](JSON.parse(job.payload));
      await sql`delete from graphile_worker._private_jobs where id = ${job.id}`;
    } catch (error) {
      failed.push(job.id);
      errors.push(error);
    }
  }
}
