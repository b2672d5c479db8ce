import type { accounts, activity, memberships } from "../../db/schema/accounts";
import type { creditEntries } from "../../db/schema/credits";
import type { PaymentMethod } from "../../db/schema/payments";
import type { mrrChanges, Subscription } from "../../db/schema/subscriptions";
import type { users } from "../../db/schema/users";
import { derivedFields } from "../accounts/derived-fields";
import type { Draft } from "../accounts/state";
import { addDays, formatDate } from "../domain/calendar";
import type { Actor } from "../domain/types";
import { countOf } from "../domain/wording";
import { newId } from "../platform/ids";
import type { ImportContext, Subscriber } from "./subscriber/subscriber";

const ALL_NOTIFICATIONS = { advanceNotice: true, payments: true, failures: true, cardExpiry: true };

/** The database rows of one account, as if it had bought its seats here. */
export type SubscriberRecords = {
  account: typeof accounts.$inferInsert & { mrr: number; smsCredits: number };
  user: typeof users.$inferInsert;
  membership: Omit<typeof memberships.$inferInsert, "userId">;
  subscription: Subscription;
  methods: Draft<PaymentMethod>[];
  creditEntries: (typeof creditEntries.$inferInsert)[];
  mrrChanges: (typeof mrrChanges.$inferInsert)[];
  activity: typeof activity.$inferInsert;
};

export function subscriberRecords(
  subscriber: Subscriber,
  context: ImportContext,
  actor: Actor,
): SubscriberRecords {
  const { admin, term } = subscriber;
  const { now: at, catalog } = context;
  const account = accountRecord(subscriber, context);
  const { id: accountId, smsCredits: credits } = account;
  const subscription: Subscription = {
    ...term,
    accountId,
    currency: catalog.currency,
    // Notices that fell due before the import were the former system's to send.
    advanceNoticeSent: addDays(term.periodEnd, -catalog.days.advanceNotice) <= at,
    lastRenewalMethodId: null,
  };
  const methods = methodRecords(subscriber, accountId, at);
  const derived = derivedFields({
    account,
    subscription,
    methods,
    collection: null,
    openPayment: null,
  });
  const reason = subscriber.smsCredits === null ? "free" : "import";
  return {
    account: { ...account, ...derived },
    user: { id: newId("usr"), ...admin },
    membership: { accountId, name: admin.name, role: "admin", createdAt: at, ...ALL_NOTIFICATIONS },
    subscription,
    methods,
    creditEntries: credits > 0 ? [{ accountId, at, reason, credits }] : [],
    mrrChanges: derived.mrr > 0 ? [{ accountId, at, before: 0, after: derived.mrr }] : [],
    activity: { accountId, at, actor, summary: describe(subscriber) },
  };
}

function accountRecord(subscriber: Subscriber, { now, catalog }: ImportContext) {
  const { externalId, name, business, negotiatedPrices, providerCustomers, term } = subscriber;
  const smsCredits = subscriber.smsCredits ?? catalog.sms.freeCredits;
  return {
    id: newId("acct"),
    externalId,
    name,
    status: "active" as const,
    createdAt: now,
    business,
    negotiatedPrices,
    providerCustomers,
    firstPurchaseAt: new Date(Math.min(...[term.anchorAt, term.periodStart, now].map(Number))),
    smsCredits,
    smsLastPurchase: smsCredits,
    autoTopUp: null,
    feesDueAt: null,
    deletedAt: null,
    closedAt: null,
  };
}

function methodRecords(
  { methods }: Subscriber,
  accountId: string,
  at: Date,
): Draft<PaymentMethod>[] {
  return methods.map((method, index) => ({
    ...method,
    id: newId("mth"),
    accountId,
    createdAt: at,
    isPrimary: index === 0,
    cancelled: false,
    declinedForGood: false,
    expiryNoticeAt: at,
    removedAt: null,
  }));
}

function describe({ term: { items, cycle, periodEnd } }: Subscriber): string {
  const seats = items.map(({ name, paid }) => `${countOf(paid, "seat")} of ${name}`).join(", ");
  return `Imported the ${cycle} subscription: ${seats}, next billed on ${formatDate(periodEnd)}.`;
}
