import { randomUUID } from "node:crypto";
import type { Caller } from "../server/accounts/caller";
import { withAccount } from "../server/billing/with-account";
import { Refusal } from "../server/domain/refusal";
import type { Actor } from "../server/domain/types";
import { sqlClient } from "../server/platform/database";
import { compareCharges, compareRecords } from "./compare";
import { JobQueue } from "./job-queue";
import { Mishaps } from "./mishaps";
import type { Account } from "./model/account";
import { HOUR } from "./model/arithmetic";
import { endAttempt } from "./model/payments";
import { catchUp, nextEvent } from "./model/timeline";
import type { Random } from "./random";
import { readRecords, type Records } from "./records";
import type { Tally } from "./tally";

export const VENDOR: Actor = { kind: "api", id: null, name: "Simulation" };
export const STAFF: Actor = { kind: "staff", id: "usr_simulation", name: "Simulated Staff" };

/** One account in Perseat and its model, side by side, with the clock and the worker that drive them. */
export class World {
  readonly mishaps: Mishaps;
  readonly jobs: JobQueue;

  constructor(
    readonly ids: { accountId: string; userId: string },
    readonly model: Account,
    public records: Records,
    readonly random: Random,
    readonly tally: Tally,
  ) {
    this.mishaps = new Mishaps(random, tally, model);
    this.jobs = new JobQueue(random, tally, model, this.mishaps);
  }

  /** Sends a request under one idempotency key until it is answered, and now and then once more. */
  async request<Result>(
    operation: (accountId: string, caller: Caller) => Promise<Result>,
    actor = VENDOR,
  ): Promise<Result> {
    const caller = { actor, idempotency: { scope: "api", key: randomUUID(), fingerprint: "same" } };
    for (;;) {
      const ending = await this.mishaps.run(() => operation(this.ids.accountId, caller));
      if (ending === "crashed") {
        // The worker may come back first. With an older payment open, the model could not tell who won.
        if (!this.model.open && this.random.chance(0.5)) await this.jobs.runDue();
      } else if (ending.status === "fulfilled") {
        if (!this.random.chance(0.15)) return ending.value;
      } else if (!(isRefusal(ending.reason, "provider_unavailable") && this.random.chance(0.7)))
        throw ending.reason;
      this.tally.add("requests repeated");
    }
  }

  /** Tells the model which payments have ended by now. */
  async follow(): Promise<void> {
    const { model } = this;
    this.records = await readRecords(this.ids.accountId);
    for (catchUp(model); model.open; catchUp(model)) {
      const payment = this.records.payments[model.attempts.length - 1];
      if (payment && payment.outcome !== "open")
        endAttempt(model, model.open, payment.outcome === "given up");
      else if (payment && payment.waiting !== model.open.waiting)
        model.open.waiting = payment.waiting;
      else return;
    }
  }

  /** Moves the clock without a worker to look at it. */
  async skipTo(instant: number): Promise<void> {
    this.model.now = instant;
    catchUp(this.model);
    await sqlClient()`
      update accounts set test_clock = ${new Date(instant).toISOString()} where id = ${this.ids.accountId}`;
  }

  /** Does what a worker would do now, and then compares. */
  async work(): Promise<void> {
    for (;;) {
      if ((this.records.nextDueAt ?? Infinity) <= this.model.now) await this.runDueEvents();
      const ending = await this.jobs.runDue();
      await this.follow();
      if (ending === "done") return compareRecords(this.records, this.model);
      if (!this.random.chance(0.2)) continue;
      this.tally.add("downtimes");
      await this.skipTo(this.model.now + this.random.between(1, 30 * HOUR));
    }
  }

  private async runDueEvents(): Promise<void> {
    for (;;) {
      const ending = await this.mishaps.run(() => withAccount(this.ids.accountId, () => {}));
      if (ending === "crashed") continue;
      if (ending.status === "rejected") throw ending.reason;
      return;
    }
  }

  /** Lets time pass, stopping whenever Perseat, a job or the model has something due. */
  async passTime(until: number, isEnough: () => boolean): Promise<void> {
    const { model } = this;
    while (model.now < until) {
      const due = [this.records.nextDueAt, this.jobs.nextDueAt, nextEvent(model)?.at];
      const dueAt = Math.max(model.now, Math.min(...due.map((at) => at ?? Infinity)));
      // Checks in an outage are all alike, so a slow worker leaves most of them out.
      const lateness = this.mishaps.providersAreDown ? this.random.between(0, 6 * HOUR) : 0;
      await this.skipTo(Math.min(until, dueAt + lateness));
      await this.work();
      if (isEnough()) break;
    }
    if (this.isQuiet) await compareCharges(this.ids.accountId, this.records, model);
  }

  get isQuiet(): boolean {
    return !this.model.open && this.jobs.nextDueAt === Infinity;
  }
}

export function isRefusal(error: unknown, code: Refusal["code"]): boolean {
  return error instanceof Refusal && error.code === code;
}
