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

const BASIC_CONCURRENCY = 8;
const MOST_CONCURRENCY = 200;
/** Jobs fetched ahead, which a more urgent one then has to wait for. */
const JOBS_A_FETCH = 8;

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

  const runner = await run({
    taskList,
    events,
    logger,
    parsedCronItems: [],
    noHandleSignals: true,
    preset: {
      worker: {
        connectionString: databaseUrl(),
        concurrentJobs: concurrencyFor(rateLimits),
        // Jobs use the application's pool. This one only listens, fetches and reports, in batches.
        maxPoolSize: 3,
        localQueue: { size: JOBS_A_FETCH },
        completeJobBatchDelay: 10,
        failJobBatchDelay: 10,
        pollInterval: 500,
      },
    },
  });
  return { runner, locked };
}

/** graphile-worker would leave a killed worker's jobs locked for four hours. */
export async function releaseJobsOfDeadWorkers(): Promise<void> {
  await sqlClient()`
    with holders as materialized (
      select distinct locked_by from graphile_worker.jobs where locked_by is not null
    ), dead as (
      select array_agg(locked_by) as ids from holders
      where pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))
    )
    select graphile_worker.force_unlock_workers(ids) from dead where ids is not null`;
}
