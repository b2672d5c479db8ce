import { chores } from "./chores";
import { type JobOptions, releaseJobsOfDeadWorkers, runJobs } from "./job-runner";
import { repeat, type Routine } from "./repeat";

/** While Postgres writes one batch and another waits for its invoice numbers, Node works out a third. */
export const BATCHES_AT_ONCE = 3;

/** A request to the same process waits for the batch under way, so there it is one small one. */
const SHARED_BATCH_SIZE = 50;

export type Work = JobOptions & {
  /** Handles one batch, and returns its size. */
  runDueAccounts: (batchSize?: number) => Promise<number>;
};

async function billOneBatch({ giveWay, runDueAccounts }: Work): Promise<boolean> {
  await giveWay?.();
  return (await runDueAccounts(giveWay && SHARED_BATCH_SIZE)) > 0;
}

/** Outlives database restarts. After the signal, it returns once work under way has finished. */
export async function runWorker(work: Work, signal: AbortSignal): Promise<void> {
  const billing = { name: "bill due accounts", everyMs: 1000, run: () => billOneBatch(work) };
  const routines: Routine[] = [
    { name: "run jobs", everyMs: 500, run: () => runJobs(work, signal) },
    { name: "release the jobs of dead workers", everyMs: 5000, run: releaseJobsOfDeadWorkers },
    ...Array<Routine>(work.giveWay ? 1 : BATCHES_AT_ONCE).fill(billing),
    ...chores,
  ];
  await Promise.all(routines.map((routine) => repeat(routine, signal)));
}
