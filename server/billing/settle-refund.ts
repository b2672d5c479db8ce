import type { Refund } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import type { Draft } from "../accounts/state";
import { restoreCredits } from "../credits/grant";
import { formatMoney } from "../domain/money";
import type { ProviderRefund } from "../gateways/gateway";
import type { Audience } from "../notifications/audiences";

const HEAR_OF_REFUNDS: Audience[] = ["payments", "administrators"];

export type RefundState = Pick<ProviderRefund, "status"> & {
  reference: string | null;
  detail?: string;
};

/** Acts on what the provider says of a refund. A failure is final; a success can still turn into one. */
export async function settleRefund(
  change: AccountChange,
  refund: Draft<Refund>,
  { status, reference, detail }: RefundState,
): Promise<void> {
  const unheardOf = refund.status === "pending" && refund.reference === null;
  if (refund.status === "failed" || (refund.status === "succeeded" && status !== "failed")) return;
  Object.assign(refund, {
    status,
    reference: reference ?? refund.reference,
    lastError: status === "failed" ? (detail ?? "The provider could not pay it out.") : null,
  });
  if (status === "failed") refund.reviewedAt = null;
  if (!refund.invoiceId || !refund.creditNoteId) return;

  const invoice = await change.invoice(refund.invoiceId);
  const creditNote = await change.invoice(refund.creditNoteId);
  const about = { method: invoice.paidWith, refundedInvoiceNumber: invoice.number };
  if (status !== "failed") {
    if (status === "succeeded") Object.assign(creditNote, { status: "paid", paidAt: change.now });
    if (unheardOf) change.email(HEAR_OF_REFUNDS, { kind: "credit_note", ...about }, creditNote.id);
    return;
  }

  const { amount, currency } = refund;
  creditNote.status = "void";
  Object.assign(invoice, { status: "paid", amountRefunded: invoice.amountRefunded - amount });
  if (invoice.type === "sms") await restoreCredits(change, creditNote.id);
  change.record(
    `The refund of ${formatMoney(amount, currency)} failed, and its credit note is void.`,
    { invoiceId: creditNote.id, alert: true },
  );
  change.email(HEAR_OF_REFUNDS, { kind: "refund_failed", amount, currency, ...about });
}
