import { AsyncLocalStorage } from "node:async_hooks";
import type { Provider } from "../domain/types";
import type { Queryable } from "./database";
import { processWide } from "./process-wide";
import { runTogether, type Statement } from "./statements";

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

/** The jobs that staff may discard, as no money or record depends on them. */
export const DISPENSABLE_JOBS: JobName[] = ["remove-provider-method", "deliver-simulated-event"];

/** The lowest runs first. A billing run can queue a million jobs, and nothing else may wait for those. */
export const PRIORITY = { normal: 0, backlogMessage: 1, backlogCharge: 2 } as const;
export type Priority = (typeof PRIORITY)[keyof typeof PRIORITY];

const backlog = processWide("backlog", () => new AsyncLocalStorage<true>());

/** Marks work for which nobody is waiting, so that its calls to providers let others go first. */
export function asBacklog<T>(work: () => Promise<T>): Promise<T> {
  return backlog.run(true, work);
}

export function isBacklog(): boolean {
  return backlog.getStore() === true;
}

export type Job = {
  [Name in JobName]: {
    name: Name;
    payload: JobPayloads[Name];
    delayMs?: number;
    priority?: Priority;
  };
}[JobName];

const ADD_JOBS = `
  select count(*) from graphile_worker.add_jobs(array(
    select row(
      name, payload, null, now() + coalesce("delayMs", 0) * interval '1 millisecond',
      null, null, priority, null
    )::graphile_worker.job_spec
    from jsonb_to_recordset($1::text::jsonb) job (name text, payload json, "delayMs" int, priority int)
  ))`;

export function jobWrites(jobs: Job[]): Statement[] {
  return jobs.length > 0 ? [{ sql: ADD_JOBS, params: [JSON.stringify(jobs)] }] : [];
}

/** Called inside a transaction, the jobs exist only if it commits. */
export async function enqueue(tx: Queryable, jobs: Job[]): Promise<void> {
  await runTogether(tx, jobWrites(jobs));
}
