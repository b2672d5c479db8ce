import { sqlClient } from "../server/platform/database";
import type { JobName } from "../server/platform/jobs";
import { tasks } from "../server/worker/tasks";
import type { Mishaps } from "./mishaps";
import { DAY, HOUR, MINUTE, SECOND } from "./model/arithmetic";
import type { Random } from "./random";
import type { Tally } from "./tally";

type Job = { name: JobName; payload: string; dueAt: number; failures: number };

/** graphile-worker's limit, after which a job is never run again. */
const MOST_FAILURES = 25;
const MOST_JOBS_AT_ONCE = 1000;

/** Plays the job queue on the account's clock. Jobs run in any order, and some of them twice. */
export class JobQueue {
  private jobs: Job[] = [];

  constructor(
    private readonly random: Random,
    private readonly tally: Tally,
    private readonly clock: { now: number },
    private readonly mishaps: Mishaps,
  ) {}

  get nextDueAt(): number {
    return Math.min(...this.jobs.map(({ dueAt }) => dueAt));
  }

  /** Runs the jobs that are due, until none is left or the worker crashes. */
  async runDue(by = this.clock.now): Promise<"done" | "crashed"> {
    for (let ran = 0; ran < MOST_JOBS_AT_ONCE; ran++) {
      await this.takeNewJobs();
      const due = this.jobs.filter(({ dueAt }) => dueAt <= by);
      if (due.length === 0) return "done";
      if ((await this.run(this.random.pick(due))) === "crashed") return "crashed";
    }
    throw new Error("The jobs never come to an end");
  }

  /** Runs every job now, however late it was going to be. */
  async drain(): Promise<void> {
    while ((await this.runDue(Infinity)) === "crashed");
  }

  private async run(job: Job): Promise<"done" | "crashed"> {
    const ending = await this.mishaps.run(() => tasks[job.name](JSON.parse(job.payload) as never));
    if (ending === "crashed") return ending;
    if (ending.status === "rejected") {
      if (++job.failures === MOST_FAILURES) throw ending.reason;
      job.dueAt = this.clock.now + Math.round(Math.exp(Math.min(job.failures, 10))) * SECOND;
    } else if (this.random.chance(0.1)) {
      this.tally.add("jobs and webhooks repeated");
      job.dueAt = this.clock.now + this.random.pick([0, MINUTE, DAY]);
    } else this.jobs = this.jobs.filter((other) => other !== job);
    return "done";
  }

  private async takeNewJobs(): Promise<void> {
    const rows = await sqlClient()<{ name: JobName; payload: string; delay: number }[]>`
      with taken as (delete from graphile_worker._private_jobs returning *)
      select identifier as name, payload::text, extract(epoch from run_at - created_at)::int as delay
      from taken join graphile_worker._private_tasks task on task.id = task_id
      where identifier <> 'send-email' order by taken.id`;
    for (const { name, payload, delay } of rows) {
      const wait = name === "deliver-simulated-event" ? this.webhookDelay() : delay * SECOND;
      this.jobs.push({ name, payload, dueAt: this.clock.now + wait, failures: 0 });
    }
  }

  private webhookDelay(): number {
    if (!this.mishaps.providersAreDown && this.random.chance(0.6)) return 0;
    this.tally.add("late webhooks");
    return this.random.between(1, this.random.pick([HOUR, 3 * DAY, 3 * DAY]));
  }
}
