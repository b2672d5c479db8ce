import { type SQL, sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  check,
  index,
  integer,
  jsonb,
  type PgColumn,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
} from "drizzle-orm/pg-core";
import type {
  AccountStatus,
  Actor,
  AutoTopUp,
  Business,
  Line,
  Prices,
  Provider,
  Role,
  TaxExemption,
} from "../../server/domain/types";
import { instant, money, sequence } from "../columns";
import { users } from "./users";

/** ASCII punctuation and the space, so that Postgres and JavaScript split alike in any locale. */
export const WORD_BREAK = /[ -/:-@[-`{-~]+/;

/** What the staff search matches. The cut keeps each word within the length of a lexeme. */
export function wordsOf(name: PgColumn): SQL {
  const pattern = sql.raw(`'${WORD_BREAK.source}'`);
  return sql`array_to_tsvector(array_remove(regexp_split_to_array(lower(left(${name}, 400)), ${pattern}), ''))`;
}

export const accounts = pgTable(
  "accounts",
  {
    id: text().primaryKey(),
    seq: sequence(),
    externalId: text().unique(),
    name: text().notNull(),
    status: text().$type<AccountStatus>().notNull().default("new"),
    createdAt: instant().notNull(),
    /** Sandbox only: the account's time stands still here. */
    testClock: instant(),
    business: jsonb().$type<Business>(),
    buyerDetails: text(),
    billingContacts: jsonb().$type<string[]>().notNull().default([]),
    emailsFeeInvoiceToAdmins: boolean().notNull().default(true),
    paypalMerchantId: text(),
    negotiatedPrices: jsonb().$type<Record<string, Prices>>().notNull().default({}),
    taxExemption: jsonb().$type<TaxExemption>(),
    providerCustomers: jsonb().$type<Partial<Record<Provider, string>>>().notNull().default({}),
    firstPurchaseAt: instant(),
    /** Lines owed but not yet invoiced. They outlive a subscription. */
    unbilledLines: jsonb().$type<Line[]>().notNull().default([]),
    smsCredits: integer().notNull().default(0),
    /** The size of the last purchase of credits, from which the low-balance alert is measured. */
    smsLastPurchase: integer().notNull().default(0),
    smsAlertSent: text().$type<"low" | "empty">(),
    autoTopUp: jsonb().$type<AutoTopUp>(),
    /** When the transaction fees not yet invoiced will be. */
    feesDueAt: instant(),
    deletedAt: instant(),
    /** When a deleted account's last invoice was dealt with and its methods were removed. */
    closedAt: instant(),
    /** Monthly recurring revenue. Derived on every save, like `nextDueAt`. */
    mrr: money().notNull().default(0),
    nextDueAt: instant(),
    /** Why the worker could not run the account's due events, until it can. */
    timelineError: text(),
  },
  (t) => [
    uniqueIndex("accounts_seq").on(t.seq),
    index("accounts_due")
      .on(t.nextDueAt)
      .where(sql`${t.nextDueAt} is not null and ${t.testClock} is null`),
    // Every search reads the whole pending list, so it is kept short.
    index("accounts_words").using("gin", wordsOf(t.name)).with({ gin_pending_list_limit: 64 }),
    index("accounts_status")
      .on(t.status, t.seq)
      .where(sql`${t.status} <> 'active'`),
    index("accounts_stuck")
      .on(t.seq)
      .where(sql`${t.timelineError} is not null`),
    check("accounts_credits_not_negative", sql`${t.smsCredits} >= 0`),
  ],
);

export const memberships = pgTable(
  "memberships",
  {
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    userId: text()
      .notNull()
      .references(() => users.id),
    seq: sequence(),
    /** Kept here so that one account cannot rename a person in another. */
    name: text().notNull(),
    role: text().$type<Role>().notNull(),
    externalId: text(),
    createdAt: instant().notNull(),
    /** This user opened the account by signing up, so needs no proof of their address to enter it. */
    founder: boolean().notNull().default(false),
    advanceNotice: boolean().notNull().default(false),
    payments: boolean().notNull().default(false),
    failures: boolean().notNull().default(false),
    cardExpiry: boolean().notNull().default(false),
    /** The newest activity record that this user has seen in the Notification center. */
    readActivitySeq: bigint({ mode: "number" }).notNull().default(0),
  },
  (t) => [
    primaryKey({ columns: [t.accountId, t.userId] }),
    index("memberships_user").on(t.userId),
    index("memberships_order").on(t.accountId, t.seq),
    uniqueIndex("memberships_external_id")
      .on(t.accountId, t.externalId)
      .where(sql`${t.externalId} is not null`),
  ],
);

export const activity = pgTable(
  "activity",
  {
    seq: sequence().primaryKey(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    at: instant().notNull(),
    actor: jsonb().$type<Actor>().notNull(),
    summary: text().notNull(),
    invoiceId: text(),
    /** Also shown in the Notification center. */
    alert: boolean().notNull().default(false),
  },
  (t) => [
    index("activity_account").on(t.accountId, t.seq),
    index("activity_alerts")
      .on(t.accountId, t.seq)
      .where(sql`${t.alert}`),
  ],
);

export type Account = typeof accounts.$inferSelect;
export type Membership = typeof memberships.$inferSelect;
export type Activity = typeof activity.$inferSelect;
