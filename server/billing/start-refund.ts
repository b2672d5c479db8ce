import { and, eq } from "drizzle-orm";
import { payments, type Refund } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import type { Draft } from "../accounts/state";
import { takeBackCredits } from "../credits/grant";
import { formatMoney } from "../domain/money";
import { issueInvoice } from "../invoices/issue";
import { type ChargedInvoice, quoteRefund } from "../invoices/refundable";
import { type Attempt, BACKSTOP_MS } from "../payments/attempts";
import { newId } from "../platform/ids";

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
