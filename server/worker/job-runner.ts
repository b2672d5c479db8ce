import { EventEmitter } from "node:events";
import { Logger, run, type Runner, type TaskList, type WorkerEvents } from "graphile-worker";
import { sum } from "../domain/money";
import { databaseUrl, sqlClient } from "../platform/database";
import { type HeldConnection, holdConnection } from "../platform/held-connection";
import { asBacklog, type JobName, type JobPayloads, PRIORITY } from "../platform/jobs";
import { log } from "../platform/log";
import type { RateLimit } from "../platform/settings";

export type Tasks = { [Name in JobName]?: (payload: JobPayloads[Name]) => Promise<void> };

export type JobOptions = {
  tasks: Tasks;
  /** Those of the providers in use. */
  rateLimits?: RateLimit[];
  /** Awaited before each job and each batch, so that requests to the same process go first. */
  giveWay?: () => Promise<void>;
};

const BASIC_CONCURRENCY = 4;
const MOST_CONCURRENCY = 200;
/** Each idle slot asks for delayed jobs by itself. New jobs are announced, and wait for no poll. */
const POLLS_A_SECOND = 8;

/** A charge spends most of a second waiting for its provider, so filling a limit takes a second's worth at once. */
function concurrencyFor(rateLimits: RateLimit[]): number {
  const charges = sum(rateLimits.map(({ total, perEndpoint }) => Math.min(total, perEndpoint)));
  return Math.min(BASIC_CONCURRENCY + charges, MOST_CONCURRENCY);
}

/** The library's routine messages, one for every job, would drown ours. */
const logger = new Logger(() => (level, message, details) => {
  const serious = String(level) === "error";
  log[serious ? "error" : "debug"]({ err: details?.error }, message.split("\n")[0]);
});

/**
 * Runs jobs until the signal, or until the connection that proves this worker alive is lost.
 * Others may take over its jobs from then on, so it must not go on under the same name.
 */
export async function runJobs(options: JobOptions, signal: AbortSignal): Promise<void> {
  const connection = holdConnection(databaseUrl());
  let onAbort = (): void => {};
  const aborted = new Promise<void>((resolve) => (onAbort = resolve));
  signal.addEventListener("abort", onAbort);
  try {
    await connection.sql`select 1`;
    const { runner, locked } = await startRunner(options, connection);
    try {
      await Promise.race([aborted, runner.promise, locked.then(() => connection.lost)]);
    } finally {
      const stopped = runner.stop().catch(() => {});
      // Without its database the library retries for minutes, and the next runner need not wait.
      await Promise.race([stopped, connection.lost]);
    }
  } finally {
    signal.removeEventListener("abort", onAbort);
    await connection.close();
  }
}

async function startRunner(
  { tasks, rateLimits = [], giveWay }: JobOptions,
  { sql }: HeldConnection,
): Promise<{ runner: Runner; locked: Promise<unknown> }> {
  const events: WorkerEvents = new EventEmitter();
  const locked = new Promise((resolve) => {
    events.once("pool:create", ({ workerPool }) =>
      resolve(sql`select pg_advisory_lock(hashtextextended(${workerPool.id}, 0))`),
    );
  });
  const taskList: TaskList = {};
  for (const [name, task] of Object.entries(tasks))
    taskList[name] = async (payload, { job }) => {
      await locked;
      await giveWay?.();
      const work = (): Promise<void> => task(payload as never);
      return job.priority === PRIORITY.backlogCharge ? asBacklog(work) : work();
    };

  const concurrentJobs = concurrencyFor(rateLimits);
  const runner = await run({
    taskList,
    events,
    logger,
    parsedCronItems: [],
    noHandleSignals: true,
    preset: {
      worker: {
        connectionString: databaseUrl(),
        concurrentJobs,
        // Jobs use the application's pool. This one only listens, fetches and reports.
        maxPoolSize: 3,
        // No `localQueue`: urgent jobs would wait behind it, and stopping fails while it holds any.
        completeJobBatchDelay: 10,
        failJobBatchDelay: 10,
        pollInterval: Math.round((1000 * concurrentJobs) / POLLS_A_SECOND),
      },
    },
  });
  return { runner, locked };
}

/** graphile-worker would leave a killed worker's jobs locked for four hours. */
export async function releaseJobsOfDeadWorkers(): Promise<void> {
  await sqlClient().begin(async (tx) => {
    const busy = await tx<{ worker: string }[]>`
      select locked_by as worker from graphile_worker.jobs where locked_at is not null group by 1`;
    for (const { worker } of busy) {
      // A live worker holds the lock on its own name, so getting it proves that this one is gone.
      const [lock] =
        await tx`select pg_try_advisory_xact_lock(hashtextextended(${worker}, 0)) as free`;
      if (lock?.free) await tx`select graphile_worker.force_unlock_workers(array[${worker}::text])`;
    }
  });
}
