import { sql } from "drizzle-orm";
import {
  boolean,
  check,
  foreignKey,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
} from "drizzle-orm/pg-core";
import type { Cycle, SubscriptionItem } from "../../server/domain/types";
import { instant, money, sequence } from "../columns";
import { accounts, memberships } from "./accounts";

/** An account has a row only while it holds seats. */
export const subscriptions = pgTable(
  "subscriptions",
  {
    accountId: text()
      .primaryKey()
      .references(() => accounts.id),
    currency: text().notNull(),
    cycle: text().$type<Cycle>().notNull(),
    nextCycle: text().$type<Cycle>().notNull(),
    anchorAt: instant().notNull(),
    /** Whole months from the anchor to the end of this period. */
    monthsBilled: integer().notNull(),
    periodStart: instant().notNull(),
    periodEnd: instant().notNull(),
    items: jsonb().$type<SubscriptionItem[]>().notNull(),
    advanceNoticeSent: boolean().notNull().default(false),
    /** The method that paid the last renewal. Its expiry matters even if it is a secondary. */
    lastRenewalMethodId: text(),
  },
  (t) => [check("subscriptions_period", sql`${t.periodStart} < ${t.periodEnd}`)],
);

export const seatAssignments = pgTable(
  "seat_assignments",
  {
    accountId: text().notNull(),
    userId: text().notNull(),
    product: text().notNull(),
    seq: sequence(),
    assignedAt: instant().notNull(),
    /** Chosen to lose the seat, should the next renewal have too few. */
    releasing: boolean().notNull().default(false),
  },
  (t) => [
    primaryKey({ columns: [t.accountId, t.userId, t.product] }),
    index("seat_assignments_product").on(t.accountId, t.product, t.seq),
    foreignKey({
      name: "seat_assignments_membership",
      columns: [t.accountId, t.userId],
      foreignColumns: [memberships.accountId, memberships.userId],
    }),
  ],
);

export const mrrChanges = pgTable(
  "mrr_changes",
  {
    seq: sequence().primaryKey(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    at: instant().notNull(),
    before: money().notNull(),
    after: money().notNull(),
  },
  (t) => [index("mrr_changes_account").on(t.accountId, t.seq), index("mrr_changes_at").on(t.at)],
);

export type Subscription = typeof subscriptions.$inferSelect;
