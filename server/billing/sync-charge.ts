import { and, eq } from "drizzle-orm";
import { disputes, type Payment, payments, refunds } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import { formatMoney } from "../domain/money";
import type { Gateway, ProviderRefund } from "../gateways/gateway";
import { isRefundable } from "../invoices/refundable";
import { db } from "../platform/database";
import { settleRefund } from "./settle-refund";
import { startRefund } from "./start-refund";
import { withAccount } from "./with-account";

// What can happen to a charge at the provider after it was paid. Both throw if the provider
// cannot be asked, to be tried again, and answer with whether the charge is one on record.

async function paymentOf(
  { provider }: Gateway,
  chargeReference: string,
): Promise<Payment | undefined> {
  const [payment] = await db()
    .select()
    .from(payments)
    .where(and(eq(payments.provider, provider), eq(payments.chargeReference, chargeReference)));
  return payment;
}

export async function syncRefunds(gateway: Gateway, chargeReference: string): Promise<boolean> {
  const payment = await paymentOf(gateway, chargeReference);
  if (!payment?.reference) return false;
  const listed = await gateway.listRefunds({ reference: payment.reference, chargeReference });
  if (listed.kind === "unavailable") throw new Error(listed.detail);

  // Failures first, as they free the amount that a later refund took. Each in a transaction of its
  // own, because a credit note's tax depends on those saved before it.
  for (const refund of listed.value.toSorted(
    (a, b) => Number(b.status === "failed") - Number(a.status === "failed"),
  )) {
    await withAccount(payment.accountId, (change) => recordRefund(change, payment, refund));
  }
  return true;
}

async function recordRefund(
  change: AccountChange,
  payment: Payment,
  theirs: ProviderRefund,
): Promise<void> {
  const ours = await change.tx.select().from(refunds).where(eq(refunds.paymentId, payment.id));
  const known = ours.find(
    ({ id, reference }) => id === theirs.refundId || reference === theirs.reference,
  );
  if (known) return settleRefund(change, await change.refund(known.id), theirs);
  if (theirs.status === "failed" || payment.status !== "succeeded" || !payment.invoiceId) return;

  const invoice = await change.invoice(payment.invoiceId);
  if (!isRefundable(invoice) || theirs.amount > invoice.total - invoice.amountRefunded) {
    throw new Error("A refund made at the provider waits for one of Perseat's own to end");
  }
  await settleRefund(change, await startRefund(change, invoice, theirs.amount, "provider"), theirs);
}

export async function syncDispute(gateway: Gateway, reference: string): Promise<boolean> {
  const found = await gateway.readDispute(reference);
  if (found.kind === "unavailable") throw new Error(found.detail);
  const { chargeReference, amount, reason, status } = found.value;
  const payment = await paymentOf(gateway, chargeReference);
  if (!payment) return false;

  const { accountId, currency } = payment;
  await withAccount(accountId, async (change) => {
    const [known] = await change.tx
      .select()
      .from(disputes)
      .where(eq(disputes.reference, reference));
    // A closed dispute does not open again: such an answer is older than the one on record.
    if (known && (known.status === status || status === "open")) return;
    await change.tx
      .insert(disputes)
      .values({
        reference,
        accountId,
        paymentId: payment.id,
        openedAt: change.now,
        amount,
        currency,
        reason,
        status,
      })
      .onConflictDoUpdate({
        target: disputes.reference,
        set: { status, amount, reviewedAt: null },
      });
    const news = {
      open: "was disputed",
      won: "stands: its dispute is closed",
      lost: "went back to the payer after a dispute",
    }[status];
    change.record(`A payment of ${formatMoney(amount, currency)} ${news}.`, {
      invoiceId: payment.invoiceId ?? undefined,
    });
  });
  return true;
}
