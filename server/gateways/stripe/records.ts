import type Stripe from "stripe";
import type { ChargeRecord, ProviderDispute } from "../gateway";
import { fromStripeAmount } from "./amounts";
import { expectObject, idOf } from "./client";

export async function readDispute(stripe: Stripe, reference: string): Promise<ProviderDispute> {
  const dispute = expectObject("dispute", await stripe.disputes.retrieve(reference));
  // An inquiry that closes without a chargeback leaves the money with the seller.
  const isWon = ["won", "warning_closed", "prevented"].includes(dispute.status);
  return {
    reference,
    chargeReference: typeof dispute.charge === "string" ? dispute.charge : dispute.charge.id,
    amount: fromStripeAmount(dispute.amount, dispute.currency),
    reason: dispute.reason,
    status: dispute.status === "lost" ? "lost" : isWon ? "won" : "open",
  };
}

/** Oldest first. Stripe keeps time in whole seconds. */
export async function listCharges(stripe: Stripe, from: Date, to: Date): Promise<ChargeRecord[]> {
  const created = { gte: Math.floor(+from / 1000), lte: Math.floor(+to / 1000) };
  const records: ChargeRecord[] = [];
  for await (const charge of stripe.charges.list({ created, limit: 100 })) {
    if (charge.status !== "succeeded" || !charge.captured) continue;
    records.push({
      reference: idOf(charge.payment_intent),
      chargeReference: charge.id,
      paymentId: charge.metadata.paymentId ?? null,
      amount: fromStripeAmount(charge.amount_captured, charge.currency),
      currency: charge.currency.toUpperCase(),
      refunded: fromStripeAmount(charge.amount_refunded, charge.currency),
    });
  }
  return records.reverse();
}
