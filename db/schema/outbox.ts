import { sql } from "drizzle-orm";
import { boolean, index, integer, jsonb, pgTable, text } from "drizzle-orm/pg-core";
import type { Message } from "../../server/domain/messages";
import type { WebhookType } from "../../server/domain/webhook-events";
import { instant, sequence } from "../columns";
import { accounts } from "./accounts";

/** One email to one address. */
export const emails = pgTable(
  "emails",
  {
    id: text().primaryKey(),
    seq: sequence(),
    /** Null for mail about a person, such as a password reset. */
    accountId: text().references(() => accounts.id),
    accountName: text(),
    to: text().notNull(),
    message: jsonb().$type<Message>().notNull(),
    /** The invoice or credit note whose PDF is attached. */
    invoiceId: text(),
    /** On the account's clock. */
    createdAt: instant().notNull(),
    sentAt: instant(),
    attempts: integer().notNull().default(0),
    lastError: text(),
    /** Staff have given up on sending it. */
    discardedAt: instant(),
  },
  (t) => [
    index("emails_account").on(t.accountId, t.seq),
    index("emails_failing")
      .on(t.seq)
      .where(sql`${t.lastError} is not null and ${t.discardedAt} is null`),
  ],
);

export const webhookEndpoints = pgTable("webhook_endpoints", {
  id: text().primaryKey(),
  seq: sequence(),
  url: text().notNull(),
  secret: text().notNull(),
  enabled: boolean().notNull().default(true),
  createdAt: instant().notNull().defaultNow(),
});

export const webhookDeliveries = pgTable(
  "webhook_deliveries",
  {
    id: text().primaryKey(),
    seq: sequence(),
    endpointId: text()
      .notNull()
      .references(() => webhookEndpoints.id, { onDelete: "cascade" }),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    type: text().$type<WebhookType>().notNull(),
    /** The exact text that is signed and sent. */
    body: text().notNull(),
    status: text().$type<"pending" | "delivered" | "failed">().notNull().default("pending"),
    attempts: integer().notNull().default(0),
    lastError: text(),
    createdAt: instant().notNull().defaultNow(),
    /** Staff have given up on delivering it. */
    discardedAt: instant(),
  },
  (t) => [
    index("webhook_deliveries_endpoint").on(t.endpointId, t.seq),
    index("webhook_deliveries_failing")
      .on(t.seq)
      .where(
        sql`${t.status} <> 'delivered' and ${t.lastError} is not null and ${t.discardedAt} is null`,
      ),
  ],
);

export type Email = typeof emails.$inferSelect;
