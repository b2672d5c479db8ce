import { and, eq, ne } from "drizzle-orm";
import { type Invoice, invoices } from "../../db/schema/invoices";
import { disputes, payments } from "../../db/schema/payments";
import type { Draft } from "../accounts/state";
import { scale, sum } from "../domain/money";
import type { Line, Quote } from "../domain/types";
import type { Queryable } from "../platform/database";

/** An invoice for which money was asked, in one currency. */
export type ChargedInvoice = Draft<Invoice> & { currency: string; subtotal: number; total: number };

export function isRefundable(invoice: Draft<Invoice>): invoice is ChargedInvoice {
  return invoice.status === "paid" && invoice.type !== "fees" && invoice.type !== "credit_note";
}

/** What has neither been refunded nor been claimed back in a dispute. */
export async function amountLeft(tx: Queryable, invoice: Draft<Invoice>): Promise<number> {
  if (!isRefundable(invoice)) return 0;
  const disputed = await tx
    .select({ amount: disputes.amount })
    .from(disputes)
    .innerJoin(payments, eq(payments.id, disputes.paymentId))
    .where(
      and(
        eq(payments.invoiceId, invoice.id),
        eq(payments.status, "succeeded"),
        ne(disputes.status, "won"),
      ),
    );
  return Math.max(
    invoice.total - invoice.amountRefunded - sum(disputed.map(({ amount }) => amount)),
    0,
  );
}

async function taxRefunded(tx: Queryable, invoice: ChargedInvoice): Promise<number> {
  // The query reads all of the account's invoices, and every page that offers a refund comes here.
  if (invoice.amountRefunded === 0) return 0;
  const creditNotes = await tx
    .select({ tax: invoices.tax })
    .from(invoices)
    .where(
      and(
        eq(invoices.accountId, invoice.accountId),
        eq(invoices.creditedInvoiceId, invoice.id),
        ne(invoices.status, "void"),
      ),
    );
  return 0 - sum(creditNotes.map(({ tax }) => tax));
}

/** The credit note for part of an invoice. Its tax follows running totals, so that the parts add up. */
export async function quoteRefund(
  tx: Queryable,
  invoice: ChargedInvoice,
  amount: number,
): Promise<Quote> {
  const taxOwed =
    scale(invoice.tax, invoice.amountRefunded + amount, invoice.total) -
    (await taxRefunded(tx, invoice));
  const tax = 0 - Math.min(Math.max(taxOwed, 0), amount);
  const subtotal = 0 - amount - tax;

  const { currency, taxRate, taxExemption, number, periodStart, periodEnd, type } = invoice;
  const line: Line = {
    kind: type === "sms" ? "sms" : "seats",
    description: `${amount === invoice.total ? "Refund" : "Partial refund"} of invoice ${number}`,
    product: null,
    quantity: 1,
    unitPrice: subtotal,
    amount: subtotal,
    periodStart: periodStart?.toISOString() ?? null,
    periodEnd: periodEnd?.toISOString() ?? null,
  };
  return { currency, lines: [line], subtotal, taxRate, tax, taxExemption, total: 0 - amount };
}
