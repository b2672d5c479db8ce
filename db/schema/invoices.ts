import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  check,
  customType,
  index,
  jsonb,
  pgTable,
  text,
  uniqueIndex,
} from "drizzle-orm/pg-core";
import type {
  Buyer,
  ExemptionKind,
  InvoiceStatus,
  InvoiceType,
  Line,
  Seller,
} from "../../server/domain/types";
import { instant, money, sequence } from "../columns";
import { accounts } from "./accounts";

/** A snapshot. A trigger refuses any change but to its status and how it was paid and refunded. */
export const invoices = pgTable(
  "invoices",
  {
    id: text().primaryKey(),
    seq: sequence(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    number: text().notNull().unique(),
    type: text().$type<InvoiceType>().notNull(),
    status: text().$type<InvoiceStatus>().notNull(),
    issuedAt: instant().notNull(),
    /** The billing period that a purchase or a renewal opens. Null for all else, a last invoice too. */
    periodStart: instant(),
    periodEnd: instant(),
    seller: jsonb().$type<Seller>().notNull(),
    buyer: jsonb().$type<Buyer>().notNull(),
    lines: jsonb().$type<Line[]>().notNull(),
    /** Null on a fee invoice, like `subtotal` and `total`: its lines carry their own currencies. */
    currency: text(),
    subtotal: money(),
    taxRate: text().notNull(),
    tax: money().notNull(),
    taxExemption: text().$type<ExemptionKind>(),
    total: money(),
    /** For a credit note, the invoice that it refunds. */
    creditedInvoiceId: text(),
    paidAt: instant(),
    /** A label, such as "Visa ending in 4242". */
    paidWith: text(),
    /** Staff marked it paid, so no payment stands behind it. */
    paidByOtherMeans: boolean().notNull().default(false),
    amountRefunded: money().notNull().default(0),
  },
  (t) => [
    index("invoices_account").on(t.accountId, t.issuedAt, t.seq),
    uniqueIndex("invoices_one_renewal_a_period")
      .on(t.accountId, t.periodStart)
      .where(sql`${t.type} = 'renewal'`),
    check("invoices_total", sql`${t.total} = ${t.subtotal} + ${t.tax}`),
    check("invoices_refunded", sql`${t.amountRefunded} between 0 and greatest(${t.total}, 0)`),
  ],
);

/** A row, not a sequence: a rolled-back transaction must give its numbers back. */
export const invoiceCounters = pgTable("invoice_counters", {
  series: text().$type<"INV" | "CN">().primaryKey(),
  last: bigint({ mode: "number" }).notNull(),
});

const bytes = customType<{ data: Buffer }>({ dataType: () => "bytea" });

export const taxCertificates = pgTable(
  "tax_certificates",
  {
    id: text().primaryKey(),
    seq: sequence(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    submittedAt: instant().notNull(),
    senderEmail: text().notNull(),
    filename: text().notNull(),
    contentType: text().notNull(),
    content: bytes().notNull(),
    status: text().$type<"pending" | "approved" | "rejected" | "replaced">().notNull(),
    reviewedAt: instant(),
    rejectionReason: text(),
  },
  (t) => [
    index("tax_certificates_account").on(t.accountId, t.seq),
    index("tax_certificates_to_review")
      .on(t.seq)
      .where(sql`${t.status} = 'pending'`),
    uniqueIndex("tax_certificates_one_pending")
      .on(t.accountId)
      .where(sql`${t.status} = 'pending'`),
  ],
);

export type Invoice = typeof invoices.$inferSelect;
