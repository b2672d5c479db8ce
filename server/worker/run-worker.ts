import { chores } from "./chores";
import { type JobOptions, releaseJobsOfDeadWorkers, runJobs } from "./job-runner";
import { repeat, type Routine } from "./repeat";

/** While Postgres writes one batch, Node works out the other. */
export const BATCHES_AT_ONCE = 2;

export type Work = JobOptions & {
  /** Handles one batch, and returns its size. */
  runDueAccounts: () => Promise<number>;
};

async function billOneBatch({ giveWay, runDueAccounts }: Work): Promise<boolean> {
  await giveWay?.();
  return (await runDueAccounts()) > 0;
}

/** Outlives database restarts. After the signal, it returns once work under way has finished. */
export async function runWorker(work: Work, signal: AbortSignal): Promise<void> {
  const billing = { name: "bill due accounts", everyMs: 1000, run: () => billOneBatch(work) };
  const routines: Routine[] = [
    { name: "run jobs", everyMs: 500, run: () => runJobs(work, signal) },
    { name: "release the jobs of dead workers", everyMs: 5000, run: releaseJobsOfDeadWorkers },
    ...Array<Routine>(BATCHES_AT_ONCE).fill(billing),
    ...chores,
  ];
  await Promise.all(routines.map((routine) => repeat(routine, signal)));
}
