import { type SQL, sql } from "drizzle-orm";
import {
  date,
  index,
  integer,
  type PgColumn,
  pgTable,
  primaryKey,
  text,
} from "drizzle-orm/pg-core";
import type { SmsStatus } from "../../server/domain/sms-statuses";
import { instant, sequence } from "../columns";
import { accounts } from "./accounts";

/** However a number is typed, it ends with the same digits, so the log is indexed by those. */
export function lastFourOf(digits: PgColumn | string): SQL {
  return sql`right(${digits}, 4)`;
}

/** Everything about a message but its text. */
export const smsMessages = pgTable(
  "sms_messages",
  {
    id: text().primaryKey(),
    seq: sequence(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    /** The sender, who may since have left the account. */
    userId: text().notNull(),
    sentAt: instant().notNull(),
    /** Null for a test message. */
    bookingPage: text(),
    to: text().notNull(),
    toDigits: text().notNull(),
    recipient: text().notNull(),
    template: text().notNull(),
    characters: integer().notNull(),
    /** Zero once they have been returned. */
    credits: integer().notNull(),
    status: text().$type<SmsStatus>().notNull(),
  },
  (t) => [
    index("sms_messages_log").on(t.accountId, t.sentAt, t.seq),
    index("sms_messages_number").on(t.accountId, lastFourOf(t.toDigits), t.sentAt, t.seq),
  ],
);

/** The messages' credits by UTC day, kept in step so that the chart never reads the log. */
export const smsDailyUse = pgTable(
  "sms_daily_use",
  {
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    day: date().notNull(),
    credits: integer().notNull(),
  },
  (t) => [primaryKey({ columns: [t.accountId, t.day] })],
);

export type SmsMessage = typeof smsMessages.$inferSelect;
