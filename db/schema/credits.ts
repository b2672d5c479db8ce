import { index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { instant, sequence } from "../columns";
import { accounts } from "./accounts";

/** Append-only. An account's entries add up to its balance. */
export const creditEntries = pgTable(
  "credit_entries",
  {
    seq: sequence().primaryKey(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    at: instant().notNull(),
    reason: text()
      .$type<
        | "free"
        | "import"
        | "purchase"
        | "grant"
        | "message"
        | "message_returned"
        | "refund"
        | "refund_failed"
      >()
      .notNull(),
    credits: integer().notNull(),
    /** The invoice, credit note or message behind it. */
    sourceId: text(),
  },
  (t) => [index("credit_entries_account").on(t.accountId, t.seq)],
);
