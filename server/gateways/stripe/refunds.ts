import type Stripe from "stripe";
import type { PaidCharge, ProviderRefund, RefundOutcome, RefundRequest } from "../gateway";
import { amountProblem, fromStripeAmount, toStripeAmount } from "./amounts";
import { expectObject, sentOnce } from "./client";
import { isRejection, moneyFailure, unavailable } from "./failures";

export async function listRefunds(stripe: Stripe, paid: PaidCharge): Promise<ProviderRefund[]> {
  const refunds: ProviderRefund[] = [];
  for await (const found of stripe.refunds.list({ charge: paid.chargeReference, limit: 100 }))
    refunds.unshift(toRefund(found));
  return refunds;
}

export async function refund(stripe: Stripe, request: RefundRequest): Promise<RefundOutcome> {
  const { refundId, chargeReference } = request;
  const problem = amountProblem(request.amount, request.currency);
  if (problem) return { kind: "refused", detail: problem };
  const amount = toStripeAmount(request.amount, request.currency);
  try {
    // Stripe forgets the idempotency key after a day, but never the metadata.
    const earlier = (await listRefunds(stripe, request)).find((one) => one.refundId === refundId);
    if (earlier) return { kind: "accepted", refund: earlier };
  } catch (error) {
    return unavailable(error);
  }

  try {
    const created = await stripe.refunds.create(
      { charge: chargeReference, amount, metadata: { refundId } },
      sentOnce(`${refundId}:refund`),
    );
    return { kind: "accepted", refund: toRefund(expectObject("refund", created)) };
  } catch (error) {
    const isRefused = isRejection(error) && error.rawType !== "idempotency_error";
    return isRefused ? { kind: "refused", detail: error.message } : moneyFailure(error);
  }
}

function toRefund({ id, metadata, amount, currency, status }: Stripe.Refund): ProviderRefund {
  const hasFailed = status === "failed" || status === "canceled";
  return {
    reference: id,
    refundId: metadata?.refundId ?? null,
    amount: fromStripeAmount(amount, currency),
    status: status === "succeeded" ? status : hasFailed ? "failed" : "pending",
  };
}
