import { OrdersController, PaymentsController, type Refund } from "@paypal/paypal-server-sdk";
import type { Found, PaidCharge, ProviderRefund, RefundOutcome, RefundRequest } from "../gateway";
import { amountProblem, fromMoney, toMoney } from "./amounts";
import { required } from "./answers";
import type { Connection } from "./connection";
import { isMissing, unavailable, undecided } from "./failure";
import { IN_FULL } from "./orders";

const STATUSES: Record<string, ProviderRefund["status"]> = {
  COMPLETED: "succeeded",
  FAILED: "failed",
  CANCELLED: "failed",
};

export async function refund(paypal: Connection, request: RefundRequest): Promise<RefundOutcome> {
  const { refundId, amount, currency } = request;
  const problem = amountProblem(amount, currency);
  if (problem) return { kind: "refused", detail: problem };

  // The key stops a repeat that races this call, and the list one that comes after the key lapsed.
  const earlier = await listRefunds(paypal, request);
  if (earlier.kind !== "found") return earlier;
  const made = earlier.value.find((candidate) => candidate.refundId === refundId);
  if (made) return { kind: "accepted", refund: made };

  const answer = await paypal(async (client) => {
    const { result } = await new PaymentsController(client).refundCapturedPayment({
      captureId: request.chargeReference,
      paypalRequestId: `${refundId}-refund`,
      prefer: IN_FULL,
      body: { amount: toMoney(amount, currency), customId: refundId, invoiceId: refundId },
    });
    return { kind: "accepted", refund: { ...toRefund(result), refundId } } as const;
  });
  if (answer.kind === "accepted") return answer;
  const isRefused = isMissing(answer) || answer.status === 400 || answer.status === 422;
  if (isRefused && !answer.mayHaveActed) return { kind: "refused", detail: answer.detail };
  return undecided(answer);
}

/** PayPal lists refunds nowhere but on their order. */
export async function listRefunds(
  paypal: Connection,
  charge: PaidCharge,
): Promise<Found<ProviderRefund[]>> {
  const answer = await paypal(async (client) => {
    const { result } = await new OrdersController(client).getOrder({ id: charge.reference });
    const unit = required(result.purchaseUnits?.[0], "purchase unit");
    const refunds = (unit.payments?.refunds ?? []).map(toRefund);
    // A refund made in the dashboard inherits the payment's own id.
    const value = refunds.map((found) =>
      found.refundId === unit.customId ? { ...found, refundId: null } : found,
    );
    return { kind: "found", value } as const;
  });
  return answer.kind === "found" ? answer : unavailable(answer);
}

function toRefund({ id, customId, amount, status }: Refund): ProviderRefund {
  return {
    reference: required(id, "refund id"),
    refundId: customId ?? null,
    amount: fromMoney(amount).amount,
    status: STATUSES[status ?? ""] ?? "pending",
  };
}
