import { eq, sql } from "drizzle-orm";
import { accounts, activity } from "../../db/schema/accounts";
import { creditEntries } from "../../db/schema/credits";
import { type Invoice, invoiceCounters, invoices } from "../../db/schema/invoices";
import { collections, paymentMethods, payments, refunds } from "../../db/schema/payments";
import { mrrChanges, type Subscription, subscriptions } from "../../db/schema/subscriptions";
import type { WebhookDetails } from "../domain/webhook-events";
import { addressLetters } from "../notifications/audiences";
import { queueEmails } from "../notifications/queue-emails";
import { queueWebhooks } from "../notifications/queue-webhooks";
import type { Transaction } from "../platform/database";
import { enqueue, type Job, PRIORITY, type Priority } from "../platform/jobs";
import { isSame } from "../platform/plain-data";
import { insertRows, saveEdits } from "../platform/rows";
import type { AccountChange } from "./change";
import { derivedFields } from "./derived-fields";
import type { Draft } from "./state";

/**
 * Writes what the changes did, with their emails, webhooks and jobs. One account is a batch of one.
 * What a `backlog` queues runs after everything else.
 */
export async function saveChanges(
  tx: Transaction,
  changes: AccountChange[],
  { backlog = false } = {},
): Promise<void> {
  const priority = backlog ? PRIORITY.backlogMessage : PRIORITY.normal;
  for (const change of changes) {
    Object.assign(change.account, derivedFields(change), { timelineError: null });
    announceSubscription(change);
  }
  await saveState(tx, changes);
  await saveHistory(tx, changes);
  await sendLetters(tx, changes, priority);
  await enqueue(tx, changes.flatMap(backlog ? backlogJobs : ({ outbox }) => outbox.jobs));
  // Last, because all accounts share the counters, whose rows stay locked until the commit.
  await numberInvoices(
    tx,
    changes.flatMap(({ rows }) => rows.invoices.added),
  );
  await saveMoney(tx, changes);
  await tellHostApp(tx, changes, priority);
}

/** A customer's own payment keeps its place, even when a billing run comes to check on it. */
function backlogJobs({ outbox, openPayment }: AccountChange): Job[] {
  if (openPayment?.payer) return outbox.jobs;
  return outbox.jobs.map((job) => ({ priority: PRIORITY.backlogCharge, ...job }));
}

async function saveState(tx: Transaction, changes: AccountChange[]): Promise<void> {
  await saveEdits(
    tx,
    accounts,
    "id",
    changes.map(({ before, account }) => ({ before: before.account, after: account })),
  );
  await saveEdits(
    tx,
    subscriptions,
    "accountId",
    changes.map(({ before, subscription }) => ({
      before: before.subscription,
      after: subscription,
    })),
  );

  // Postgres checks "one primary" row by row, so the former primary has to step down first.
  const methods = changes.flatMap(({ rows }) => rows.methods.edits);
  const stepsDown = ({ before, after }: (typeof methods)[number]): boolean =>
    Boolean(before?.isPrimary && !after?.isPrimary);
  await saveEdits(tx, paymentMethods, "id", methods.filter(stepsDown));
  await saveEdits(
    tx,
    paymentMethods,
    "id",
    methods.filter((edit) => !stepsDown(edit)),
  );
}

async function saveHistory(tx: Transaction, changes: AccountChange[]): Promise<void> {
  const moved = changes.filter(({ before, account }) => before.account.mrr !== account.mrr);
  await insertRows(
    tx,
    mrrChanges,
    moved.map(({ before, account, now }) => ({
      accountId: account.id,
      at: now,
      before: before.account.mrr,
      after: account.mrr,
    })),
  );
  await insertRows(
    tx,
    activity,
    changes.flatMap(({ outbox }) => outbox.activity),
  );
  await insertRows(
    tx,
    creditEntries,
    changes.flatMap(({ outbox }) => outbox.creditEntries),
  );
}

async function sendLetters(
  tx: Transaction,
  changes: AccountChange[],
  priority: Priority,
): Promise<void> {
  const letters = changes.flatMap(({ outbox, account, now }) =>
    outbox.letters.map((letter) => ({
      ...letter,
      accountId: account.id,
      accountName: account.name,
      createdAt: now,
    })),
  );
  await queueEmails(tx, await addressLetters(tx, letters), priority);
}

async function numberInvoices(tx: Transaction, issued: Draft<Invoice>[]): Promise<void> {
  for (const series of ["INV", "CN"] as const) {
    const block = issued.filter(({ type }) => (type === "credit_note") === (series === "CN"));
    if (block.length === 0) continue;
    const [counter] = await tx
      .update(invoiceCounters)
      .set({ last: sql`${invoiceCounters.last} + ${block.length}` })
      .where(eq(invoiceCounters.series, series))
      .returning();
    if (!counter) throw new Error(`The counter for ${series} numbers is missing`);
    block.forEach((invoice, index) => {
      invoice.number = `${series}-${String(counter.last - block.length + index + 1).padStart(6, "0")}`;
    });
  }
}

async function saveMoney(tx: Transaction, changes: AccountChange[]): Promise<void> {
  await saveEdits(
    tx,
    invoices,
    "id",
    changes.flatMap(({ rows }) => rows.invoices.edits),
  );
  await saveEdits(
    tx,
    payments,
    "id",
    changes.flatMap(({ rows }) => rows.payments.edits),
  );
  await saveEdits(
    tx,
    refunds,
    "id",
    changes.flatMap(({ rows }) => rows.refunds.edits),
  );
  await saveEdits(
    tx,
    collections,
    "accountId",
    changes.map(({ before, collection }) => ({ before: before.collection, after: collection })),
  );
}

async function tellHostApp(
  tx: Transaction,
  changes: AccountChange[],
  priority: Priority,
): Promise<void> {
  await queueWebhooks(
    tx,
    changes.flatMap(({ outbox, account, now }) =>
      outbox.webhooks.map(({ type, details }) => ({
        type,
        timestamp: now,
        data: { accountId: account.id, externalId: account.externalId, ...details() },
      })),
    ),
    priority,
  );
}

function announceSubscription(change: AccountChange): void {
  const subscription = summarize(change.subscription);
  if (isSame(subscription, summarize(change.before.subscription))) return;
  change.tellHostApp("subscription.updated", () => ({ subscription }));
}

function summarize(
  subscription: Subscription | null,
): WebhookDetails<"subscription.updated">["subscription"] {
  if (!subscription) return null;
  const { cycle, nextCycle, periodStart, periodEnd, items } = subscription;
  const seats = Object.fromEntries(
    items.map(({ product, paid, next }) => [product, { paid, next }]),
  );
  return {
    cycle,
    nextCycle,
    periodStart: periodStart.toISOString(),
    periodEnd: periodEnd.toISOString(),
    seats,
  };
}
