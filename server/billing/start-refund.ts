import { and, eq, ne } from "drizzle-orm";
import { type Invoice, invoices } from "../../db/schema/invoices";
import { disputes, payments, type Refund } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import type { Draft } from "../accounts/state";
import { takeBackCredits } from "../credits/grant";
import { formatMoney, scale, sum } from "../domain/money";
import type { Line, Quote } from "../domain/types";
import { issueInvoice } from "../invoices/issue";
import { type Attempt, BACKSTOP_MS } from "../payments/attempts";
import type { Queryable } from "../platform/database";
import { newId } from "../platform/ids";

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

/** The credit note for part of an invoice. Its tax follows running totals, so that the parts add up. */
export async function quoteRefund(
  tx: Queryable,
  invoice: ChargedInvoice,
  amount: number,
): Promise<Quote> {
  const earlier = await tx
    .select({ tax: invoices.tax })
    .from(invoices)
    .where(
      and(
        eq(invoices.accountId, invoice.accountId),
        eq(invoices.creditedInvoiceId, invoice.id),
        ne(invoices.status, "void"),
      ),
    );
  const taxOwed =
    scale(invoice.tax, invoice.amountRefunded + amount, invoice.total) +
    sum(earlier.map(({ tax }) => tax));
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

/**
 * The amount counts as refunded from this commit on, so that two refunds at once cannot pass the
 * total. Its credit note stays open until the provider has paid it out.
 */
export async function startRefund(
  change: AccountChange,
  invoice: ChargedInvoice,
  amount: number,
  origin: Refund["origin"],
): Promise<Draft<Refund> & { creditNoteId: string }> {
  const { tx } = change;
  const creditNote = issueInvoice(change, {
    ...(await quoteRefund(tx, invoice, amount)),
    type: "credit_note",
    buyer: invoice.buyer,
    creditedInvoiceId: invoice.id,
  });
  creditNote.paidWith = invoice.paidWith;
  if (invoice.type === "sms") await takeBackCredits(change, invoice, amount, creditNote.id);
  invoice.amountRefunded += amount;
  if (invoice.amountRefunded === invoice.total) invoice.status = "refunded";
  change.record(`Refunded ${formatMoney(amount, invoice.currency)} of invoice ${invoice.number}.`, {
    invoiceId: creditNote.id,
    alert: true,
  });

  const [payment] = await tx
    .select({ id: payments.id })
    .from(payments)
    .where(and(eq(payments.invoiceId, invoice.id), eq(payments.status, "succeeded")));
  return addRefund(change, {
    origin,
    amount,
    currency: invoice.currency,
    paymentId: payment?.id ?? null,
    invoiceId: invoice.id,
    creditNoteId: creditNote.id,
  });
}

/** Money arrived for something that can no longer be had, so it goes straight back. */
export function returnUnappliedPayment(
  change: AccountChange,
  { id, amount, currency }: Attempt,
): Draft<Refund> {
  const refund = addRefund(change, {
    origin: "unapplied",
    amount,
    currency,
    paymentId: id,
    invoiceId: null,
    creditNoteId: null,
  });
  change.record(
    `Returned a payment of ${formatMoney(amount, currency)}, which arrived after its order had ended.`,
    { alert: true },
  );
  return refund;
}

type RefundDetails = Pick<
  Refund,
  "origin" | "amount" | "currency" | "paymentId" | "invoiceId" | "creditNoteId"
>;

function addRefund<Details extends RefundDetails>(
  change: AccountChange,
  details: Details,
): Draft<Refund> & Details {
  const refund = {
    ...details,
    id: newId("ref"),
    accountId: change.account.id,
    createdAt: change.now,
    status: "pending" as const,
    reference: null,
    lastError: null,
    reviewedAt: null,
  };
  change.rows.refunds.add(refund);
  change.enqueue({
    name: "advance-refund",
    payload: { refundId: refund.id },
    delayMs: details.origin === "unapplied" ? 0 : BACKSTOP_MS,
  });
  return refund;
}
