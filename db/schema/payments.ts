import { sql } from "drizzle-orm";
import {
  boolean,
  check,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
} from "drizzle-orm/pg-core";
import type {
  Actor,
  ChargeSource,
  CustomerAction,
  DeclineReason,
  Json,
  MethodDetails,
  MethodFailure,
  Order,
  PaymentStatus,
  Provider,
} from "../../server/domain/types";
import { instant, money, sequence } from "../columns";
import { accounts } from "./accounts";
import { invoices } from "./invoices";

export const paymentMethods = pgTable(
  "payment_methods",
  {
    id: text().primaryKey(),
    seq: sequence(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    createdAt: instant().notNull(),
    provider: text().$type<Provider>().notNull(),
    reference: text().notNull(),
    customerReference: text(),
    fingerprint: text(),
    brand: text().notNull(),
    last4: text().notNull(),
    expMonth: integer(),
    expYear: integer(),
    owner: text(),
    country: text(),
    postalCode: text(),
    isPrimary: boolean().notNull(),
    /** Ended at the provider: an agreement cancelled or a card detached there. */
    cancelled: boolean().notNull().default(false),
    /** Lost, stolen or closed: never charged again without the customer. */
    declinedForGood: boolean().notNull().default(false),
    /** When the last notice about the present expiry date went out. */
    expiryNoticeAt: instant(),
    /** The row stays, for the payments and refunds that name it. */
    removedAt: instant(),
  },
  (t) => [
    index("payment_methods_account").on(t.accountId, t.seq),
    index("payment_methods_reference").on(t.reference),
    uniqueIndex("payment_methods_one_primary")
      .on(t.accountId)
      .where(sql`${t.isPrimary}`),
  ],
);

/** One attempt to store a method without charging it. Its id is the idempotency key at the provider. */
export const methodSetups = pgTable("method_setups", {
  id: text().primaryKey(),
  accountId: text()
    .notNull()
    .references(() => accounts.id),
  createdAt: instant().notNull(),
  provider: text().$type<Provider>().notNull(),
  /** Known once the customer has been asked to confirm it with their bank or with PayPal. */
  reference: text(),
  /** Set on success. */
  methodId: text(),
  /** A purchase with nothing to charge, which goes through once the method is stored. */
  order: jsonb().$type<Order>(),
});

/** One attempt to take money. Its id is the idempotency key at the provider. */
export const payments = pgTable(
  "payments",
  {
    id: text().primaryKey(),
    seq: sequence(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    createdAt: instant().notNull(),
    status: text().$type<PaymentStatus>().notNull(),
    amount: money().notNull(),
    currency: text().notNull(),
    order: jsonb().$type<Order>().notNull(),
    /** Known from the start when paying an invoice, and on success for a purchase. */
    invoiceId: text().references(() => invoices.id),
    /** Who is paying. Null when Perseat charges by itself, with no customer present. */
    payer: jsonb().$type<Actor>(),
    provider: text().$type<Provider>().notNull(),
    source: jsonb().$type<ChargeSource>().notNull(),
    methodId: text().references(() => paymentMethods.id),
    /** Such as "Visa ending in 4242". For a new method, known once the provider has described it. */
    methodLabel: text(),
    /** A method that the provider has described, and that is stored only if it pays. */
    newMethod: jsonb().$type<MethodDetails>(),
    /** A secondary method, charged because the primary did not pay. */
    fallback: boolean().notNull().default(false),
    /** Stripe's payment intent, or PayPal's order. */
    reference: text(),
    /** Stripe's charge, or PayPal's capture. Set whenever money was taken. */
    chargeReference: text(),
    action: jsonb().$type<CustomerAction>(),
    declineReason: text().$type<DeclineReason>(),
    /** Calls that may have moved money and have had no clear answer. */
    callsInDoubt: integer().notNull().default(0),
    inDoubtSince: instant(),
    checks: integer().notNull().default(0),
    /** When the sweep next takes it up, on the account's clock. Null while a job is on its way. */
    checkAt: instant(),
    /** The provider cannot tell any more whether it was paid, so a person must. */
    needsStaff: boolean().notNull().default(false),
    lastError: text(),
    settledAt: instant(),
  },
  (t) => [
    index("payments_account").on(t.accountId, t.seq),
    index("payments_invoice").on(t.invoiceId),
    index("payments_reference")
      .on(t.reference)
      .where(sql`${t.reference} is not null`),
    index("payments_charge")
      .on(t.chargeReference)
      .where(sql`${t.chargeReference} is not null`),
    uniqueIndex("payments_one_in_flight")
      .on(t.accountId)
      .where(sql`${t.status} in ('pending', 'requires_action')`),
    uniqueIndex("payments_one_success_an_invoice")
      .on(t.invoiceId)
      .where(sql`${t.status} = 'succeeded'`),
    index("payments_unknown")
      .on(t.seq)
      .where(sql`${t.status} = 'pending' and (${t.needsStaff} or ${t.lastError} is not null)`),
    check("payments_amount", sql`${t.amount} > 0`),
  ],
);

/** The one invoice that an account owes, and how far collecting it has come. */
export const collections = pgTable(
  "collections",
  {
    accountId: text()
      .primaryKey()
      .references(() => accounts.id),
    invoiceId: text()
      .notNull()
      .references(() => invoices.id),
    /** A last invoice follows the end of a subscription, so no seats hang on it. */
    kind: text().$type<"renewal" | "last">().notNull(),
    amount: money().notNull(),
    currency: text().notNull(),
    /** The methods that have failed in the present or latest round of charges. */
    failures: jsonb().$type<MethodFailure[]>().notNull().default([]),
    /** Day 0: when it was learned that no method pays. */
    failedAt: instant(),
    lastRetryDay: integer().notNull().default(0),
    warnedAt: instant(),
    /** Days by which staff have put off suspension and the loss of seats. */
    extraDays: integer().notNull().default(0),
  },
  (t) => [
    index("collections_unpaid")
      .on(t.failedAt, t.accountId)
      .where(sql`${t.failedAt} is not null`),
  ],
);

export const refunds = pgTable(
  "refunds",
  {
    id: text().primaryKey(),
    seq: sequence(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    createdAt: instant().notNull(),
    /** `unapplied` returns a payment that succeeded after it could no longer buy anything. */
    origin: text().$type<"renewal" | "staff" | "provider" | "unapplied">().notNull(),
    status: text().$type<"pending" | "succeeded" | "failed">().notNull(),
    /** Null for an invoice that was paid by other means. */
    paymentId: text().references(() => payments.id),
    invoiceId: text().references(() => invoices.id),
    creditNoteId: text().references(() => invoices.id),
    amount: money().notNull(),
    currency: text().notNull(),
    reference: text(),
    lastError: text(),
    /** Staff have seen that it failed or was made at the provider, which takes it off their queue. */
    reviewedAt: instant(),
  },
  (t) => [
    index("refunds_account").on(t.accountId, t.seq),
    index("refunds_payment").on(t.paymentId),
    index("refunds_to_review")
      .on(t.seq)
      .where(sql`${t.reviewedAt} is null and (${t.status} = 'failed' or ${t.origin} = 'provider')`),
    check("refunds_amount", sql`${t.amount} > 0`),
  ],
);

export const disputes = pgTable(
  "disputes",
  {
    reference: text().primaryKey(),
    seq: sequence(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    paymentId: text()
      .notNull()
      .references(() => payments.id),
    openedAt: instant().notNull(),
    amount: money().notNull(),
    currency: text().notNull(),
    reason: text().notNull(),
    status: text().$type<"open" | "won" | "lost">().notNull(),
    /** Staff have seen it, which takes it off their queue. */
    reviewedAt: instant(),
  },
  (t) => [
    index("disputes_payment").on(t.paymentId),
    index("disputes_account").on(t.accountId, t.seq),
    index("disputes_to_review")
      .on(t.seq)
      .where(sql`${t.reviewedAt} is null`),
  ],
);

/** Verified webhooks from the providers, kept so that a repeat has no second effect. */
export const providerEvents = pgTable(
  "provider_events",
  {
    provider: text().$type<Provider>().notNull(),
    id: text().notNull(),
    subject: jsonb().$type<Json>().notNull(),
    receivedAt: instant().notNull().defaultNow(),
    handledAt: instant(),
  },
  (t) => [primaryKey({ columns: [t.provider, t.id] })],
);

export type PaymentMethod = typeof paymentMethods.$inferSelect;
export type Payment = typeof payments.$inferSelect;
export type Collection = typeof collections.$inferSelect;
export type Refund = typeof refunds.$inferSelect;
