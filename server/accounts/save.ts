import { accounts, activity } from "../../db/schema/accounts";
import { creditEntries } from "../../db/schema/credits";
import { invoices } from "../../db/schema/invoices";
import { collections, paymentMethods, payments, refunds } from "../../db/schema/payments";
import { mrrChanges, subscriptions } from "../../db/schema/subscriptions";
import { addressLetters } from "../notifications/audiences";
import { emailWrites, type OutgoingEmail } from "../notifications/queue-emails";
import {
  holdEnabledEndpoints,
  type OutgoingWebhook,
  webhookWrites,
} from "../notifications/queue-webhooks";
import type { Transaction } from "../platform/database";
import { type Job, jobWrites, PRIORITY } from "../platform/jobs";
import { inserts, writes } from "../platform/rows";
import { runTogether, type Statement } from "../platform/statements";
import { announceSubscription } from "./announce-subscription";
import type { AccountChange } from "./change";
import { derivedFields } from "./derived-fields";
import { numberInvoices } from "./invoice-numbers";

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
  const hasWebhooks = changes.some(({ outbox }) => outbox.webhooks.length > 0);
  const answers = await runTogether(tx, [
    ...stateWrites(changes),
    ...historyWrites(changes),
    ...emailWrites(await emailsOf(tx, changes), priority),
    ...jobWrites(changes.flatMap(backlog ? backlogJobs : ({ outbox }) => outbox.jobs)),
    ...(hasWebhooks ? [holdEnabledEndpoints()] : []),
  ]);
  const endpointIds = hasWebhooks ? (answers.at(-1)!.flat() as string[]) : [];

  // Last, because all accounts share the counters, whose rows stay locked until the commit.
  await numberInvoices(
    tx,
    changes.flatMap(({ rows }) => rows.invoices.added),
  );
  await runTogether(tx, [
    ...moneyWrites(changes),
    ...(endpointIds.length > 0 ? webhookWrites(endpointIds, webhooksOf(changes), priority) : []),
  ]);
}

/** A customer's own payment keeps its place, even when a billing run comes to check on it. */
function backlogJobs({ outbox, openPayment }: AccountChange): Job[] {
  if (openPayment?.payer) return outbox.jobs;
  return outbox.jobs.map((job) => ({ priority: PRIORITY.backlogCharge, ...job }));
}

function stateWrites(changes: AccountChange[]): Statement[] {
  const accountEdits = changes.map(({ before, account }) => ({
    before: before.account,
    after: account,
  }));
  const subscriptionEdits = changes.map(({ before, subscription }) => ({
    before: before.subscription,
    after: subscription,
  }));
  // Postgres checks "one primary" row by row, so the former primary has to step down first.
  const methods = changes.flatMap(({ rows }) => rows.methods.edits);
  const stepsDown = ({ before, after }: (typeof methods)[number]): boolean =>
    Boolean(before?.isPrimary && !after?.isPrimary);
  const others = methods.filter((edit) => !stepsDown(edit));
  return [
    ...writes(accounts, "id", accountEdits),
    ...writes(subscriptions, "accountId", subscriptionEdits),
    ...writes(paymentMethods, "id", methods.filter(stepsDown)),
    ...writes(paymentMethods, "id", others),
  ];
}

function historyWrites(changes: AccountChange[]): Statement[] {
  const movements = changes
    .filter(({ before, account }) => before.account.mrr !== account.mrr)
    .map(({ before, account, now }) => ({
      accountId: account.id,
      at: now,
      before: before.account.mrr,
      after: account.mrr,
    }));
  const records = changes.flatMap(({ outbox }) => outbox.activity);
  const entries = changes.flatMap(({ outbox }) => outbox.creditEntries);
  return [
    ...inserts(mrrChanges, movements),
    ...inserts(activity, records),
    ...inserts(creditEntries, entries),
  ];
}

function moneyWrites(changes: AccountChange[]): Statement[] {
  const editsOf = <Name extends keyof AccountChange["rows"]>(
    name: Name,
  ): AccountChange["rows"][Name]["edits"] =>
    changes.flatMap(({ rows }) => rows[name].edits as never[]);
  const collectionEdits = changes.map(({ before, collection }) => ({
    before: before.collection,
    after: collection,
  }));
  return [
    ...writes(invoices, "id", editsOf("invoices")),
    ...writes(payments, "id", editsOf("payments")),
    ...writes(refunds, "id", editsOf("refunds")),
    ...writes(collections, "accountId", collectionEdits),
  ];
}

function emailsOf(tx: Transaction, changes: AccountChange[]): Promise<OutgoingEmail[]> {
  const letters = changes.flatMap(({ outbox, account, now }) =>
    outbox.letters.map((letter) => ({
      ...letter,
      accountId: account.id,
      accountName: account.name,
      createdAt: now,
    })),
  );
  return addressLetters(tx, letters);
}

function webhooksOf(changes: AccountChange[]): OutgoingWebhook[] {
  return changes.flatMap(({ outbox, account, now }) =>
    outbox.webhooks.map(({ type, details }) => ({
      type,
      timestamp: now,
      data: { accountId: account.id, externalId: account.externalId, ...details() },
    })),
  );
}
