import { sql } from "drizzle-orm";
import { check, index, pgTable, text, uniqueIndex } from "drizzle-orm/pg-core";
import type { CollectedPaymentKind, CollectedPaymentStatus } from "../../server/domain/fees";
import { instant, money, sequence } from "../columns";
import { accounts } from "./accounts";

/** Money that an account took from its own customers, of which the vendor has had its fee. */
export const collectedPayments = pgTable(
  "collected_payments",
  {
    id: text().primaryKey(),
    seq: sequence(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    /** The host app's own name for the payment. */
    reference: text().notNull(),
    eventType: text().notNull(),
    kind: text().$type<CollectedPaymentKind>().notNull(),
    amount: money().notNull(),
    currency: text().notNull(),
    fee: money().notNull(),
    /** Null while a PayPal order that Perseat made has not been captured. */
    occurredAt: instant(),
    /** The fee invoice that lists it. */
    invoiceId: text(),
  },
  (t) => [
    uniqueIndex("collected_payments_reference").on(t.accountId, t.reference),
    index("collected_payments_uninvoiced")
      .on(t.accountId, t.occurredAt)
      .where(sql`${t.invoiceId} is null`),
    check("collected_payments_fee", sql`${t.fee} between 0 and ${t.amount}`),
  ],
);

/** The PayPal order behind a collected payment, where Perseat makes it for the host app. */
export const sellerOrders = pgTable("seller_orders", {
  paymentId: text()
    .primaryKey()
    .references(() => collectedPayments.id, { onDelete: "cascade" }),
  merchantId: text().notNull(),
  /** PayPal's id. Null, like `approvalUrl`, until PayPal has answered. */
  reference: text().unique(),
  approvalUrl: text(),
  returnUrl: text().notNull(),
  cancelUrl: text().notNull(),
  status: text().$type<CollectedPaymentStatus>().notNull().default("pending"),
});

export type CollectedPayment = typeof collectedPayments.$inferSelect;
export type SellerOrderRow = typeof sellerOrders.$inferSelect;
