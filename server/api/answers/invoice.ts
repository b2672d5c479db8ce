import { z } from "zod";
import type { Invoice } from "../../../db/schema/invoices";
import { feeTotals } from "../../domain/fee-tables";
import { EXEMPTION_KINDS, INVOICE_STATUSES, INVOICE_TYPES, LINE_KINDS } from "../../domain/types";
import { businessAnswer } from "./account";
import { instant, money } from "./values";

const lineAnswer = z
  .object({
    kind: z.enum(LINE_KINDS),
    description: z.string(),
    product: z.string().nullable(),
    quantity: z.int(),
    unitPrice: money,
    amount: money,
    periodStart: instant.nullable(),
    periodEnd: instant.nullable(),
    currency: z.string().optional().describe("On a fee invoice only."),
  })
  .meta({ id: "Line", description: "One line of a quote or an invoice." });

const quoteShape = {
  currency: z.string(),
  lines: z.array(lineAnswer),
  subtotal: money,
  taxRate: z.string().describe('A percentage, such as "6.25".'),
  tax: money,
  taxExemption: z.enum(EXEMPTION_KINDS).nullable(),
  total: money,
};

export const quoteAnswer = z
  .object(quoteShape)
  .meta({ id: "Quote", description: "The amounts of a write that was only previewed." });

export const nextPaymentAnswer = z
  .object({
    date: instant,
    ...quoteShape,
    method: z.string().nullable().describe("The method that will be tried first."),
    last: z.boolean().describe("The subscription pauses on that date."),
  })
  .meta({ id: "NextPayment", description: "The invoice that the next billing date will bring." });

export const seatsQuoteAnswer = z
  .object({
    ...quoteShape,
    dueToday: money.describe("Zero where the lines go on the next invoice."),
    nextPayment: nextPaymentAnswer.nullable().describe("As it would be after the change."),
  })
  .meta({ id: "SeatsQuote", description: "The prorated price of the seats that a change adds." });

export const invoiceAnswer = z
  .object({
    id: z.string(),
    accountId: z.string(),
    number: z.string(),
    type: z.enum(INVOICE_TYPES),
    status: z.enum(INVOICE_STATUSES).describe("`refunded` means in full."),
    issuedAt: instant,
    ...quoteShape,
    currency: z.string().nullable().describe("Null on a fee invoice, as are its sums."),
    subtotal: money.nullable(),
    total: money.nullable(),
    totals: z.record(z.string(), z.int()).optional().describe("A fee invoice's sums by currency."),
    amountRefunded: money,
    periodStart: instant.nullable(),
    periodEnd: instant.nullable(),
    paidAt: instant.nullable(),
    paidWith: z.string().nullable().describe('Such as "Visa ending in 4242".'),
    business: businessAnswer.nullable(),
    buyerDetails: z.string().nullable(),
    creditedInvoiceId: z.string().nullable().describe("What a credit note refunds."),
  })
  .meta({ id: "Invoice", description: "An invoice, or a credit note with negative amounts." });

export function presentInvoice(invoice: Invoice): z.input<typeof invoiceAnswer> {
  const { buyer, type, lines } = invoice;
  const totals = type === "fees" ? feeTotals(lines) : undefined;
  return { ...invoice, business: buyer.business, buyerDetails: buyer.details, totals };
}
