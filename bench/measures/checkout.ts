import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { Perseat } from "../../client";
import { sqlClient } from "../../server/platform/database";
import { settings } from "../../server/platform/settings";
import { TestAccount } from "../../testing/test-account";
import type { Lab } from "../lab";
import { startMailSink } from "../mail-sink";
import { median, milliseconds, type Outcome } from "../measure";
import { startPerseat } from "../processes";
import { countDueAccounts } from "../seed/due-accounts";

const WARM_UPS = 20;
const IDLE_PURCHASES = 30;
/** Between customers. It lets the run get back to full speed, and an idle server finish its jobs. */
const PAUSE_MS = 250;

/** A new customer's first subscription, paid with a new card. */
async function timePurchase(perseat: Perseat): Promise<number> {
  const account = await TestAccount.create(perseat, { testClock: null });
  await sleep(PAUSE_MS);
  return milliseconds(() => account.subscribe({ seats: { meetings: 3 } }));
}

/** The hardest case: `perseat start`, whose one process both answers the customer and runs the renewals. */
export async function checkoutDuringRun(lab: Lab): Promise<Outcome> {
  const { accounts } = lab;
  const database = await lab.withDueAccounts(accounts);
  await sqlClient()`update accounts set next_due_at = null`;
  const mail = await startMailSink();
  const app = await startPerseat("start", lab.url(database), { SMTP_URL: mail.url });
  const perseat = new Perseat({ url: app.url, apiKey: settings().apiKey!, retries: 0 });

  const idle: number[] = [];
  while (idle.length < WARM_UPS + IDLE_PURCHASES) idle.push(await timePurchase(perseat));

  await sqlClient()`
    update accounts set next_due_at = period_end from subscriptions
    where account_id = id and next_due_at is null`;
  while ((await countDueAccounts()) === accounts) await sleep(50);
  const began = performance.now();
  const busy: number[] = [];
  for (let due = accounts; due > 0;) {
    const ms = await timePurchase(perseat);
    due = await countDueAccounts();
    if (due > 0) busy.push(ms);
  }
  const runSeconds = (performance.now() - began) / 1000;
  await app.stop();
  mail.stop();

  assert(busy.length > 0, "The run ended before a purchase did. Use more accounts.");
  const idleMs = median(idle.slice(WARM_UPS));
  return {
    value: median(busy) / idleMs,
    figures: {
      "ms during the run": median(busy),
      "ms when idle": idleMs,
      "slowest during the run, ms": Math.max(...busy),
      "purchases during the run": busy.length,
      "invoices a second meanwhile": accounts / runSeconds,
    },
  };
}
