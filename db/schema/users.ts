import { boolean, index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { instant } from "../columns";

export const users = pgTable(
  "users",
  {
    id: text().primaryKey(),
    /** Lower case. */
    email: text().notNull().unique(),
    name: text().notNull(),
    passwordHash: text(),
    emailVerifiedAt: instant(),
    staff: boolean().notNull().default(false),
    /** Raising it ends every session. */
    sessionVersion: integer().notNull().default(0),
    createdAt: instant().notNull().defaultNow(),
  },
  (t) => [index("users_email_prefix").on(t.email.op("text_pattern_ops"))],
);

export const oneTimeTokens = pgTable(
  "one_time_tokens",
  {
    hash: text().primaryKey(),
    purpose: text().$type<"sign_in" | "invitation" | "password_reset">().notNull(),
    userId: text()
      .notNull()
      .references(() => users.id),
    accountId: text(),
    expiresAt: instant().notNull(),
  },
  (t) => [index("one_time_tokens_user").on(t.userId)],
);

/** Sessions that were signed out of, kept for as long as a copy of their cookie would be good. */
export const endedSessions = pgTable("ended_sessions", {
  id: text().primaryKey(),
  forgetAt: instant().notNull(),
});

/** Recent failures by who or what made them, shared by all web processes. */
export const throttles = pgTable("throttles", {
  key: text().primaryKey(),
  count: integer().notNull(),
  resetsAt: instant().notNull(),
});

export type User = typeof users.$inferSelect;
