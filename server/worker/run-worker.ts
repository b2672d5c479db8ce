import { chores } from "./chores";
import { releaseJobsOfDeadWorkers, runJobs, type Tasks } from "./job-runner";
import { repeat, type Routine } from "./repeat";

export type Work = {
  tasks: Tasks;
  /** Handles one batch, and returns its size. */
  runDueAccounts: () => Promise<number>;
};

/** Outlives database restarts. After the signal, it returns once work under way has finished. */
export async function runWorker(
  { tasks, runDueAccounts }: Work,
  signal: AbortSignal,
): Promise<void> {
  const routines: Routine[] = [
    { name: "run jobs", everyMs: 500, run: () => runJobs(tasks, signal) },
    { name: "release the jobs of dead workers", everyMs: 5000, run: releaseJobsOfDeadWorkers },
    { name: "bill due accounts", everyMs: 1000, run: async () => (await runDueAccounts()) > 0 },
    ...chores,
  ];
  await Promise.all(routines.map((routine) => repeat(routine, signal)));
}
