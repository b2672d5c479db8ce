import type { AccountChange } from "../accounts/change";
import { formatMoney } from "../domain/money";
import type { ChargeOutcome } from "../gateways/gateway";
import { type Attempt, checkLater, customerDeadline, isOpen } from "../payments/attempts";
import { settleCanceled, settleDeclined, settlePaid } from "./settle-payment";

export type Answer = {
  outcome: ChargeOutcome;
  /** The payment's calls in doubt when the provider was asked. */
  callsInDoubt: number;
  /** It answers the call that moves money, and not a question about it. */
  toCharge: boolean;
};

export function handToStaff(payment: Attempt, why: string): void {
  Object.assign(payment, { needsStaff: true, checkAt: null, lastError: why });
}

/** Acts on what a provider said about a payment. Only a clear answer ends it. */
export async function recordOutcome(
  change: AccountChange,
  payment: Attempt,
  { outcome, callsInDoubt, toCharge }: Answer,
): Promise<void> {
  if (outcome.kind === "succeeded") {
    if (outcome.amount === payment.amount && outcome.currency === payment.currency)
      return settlePaid(change, payment, outcome);
    return handToStaff(
      payment,
      `The provider reports ${formatMoney(outcome.amount, outcome.currency)} for ${outcome.chargeReference}, which is not what was asked.`,
    );
  }
  if (!isOpen(payment)) return;
  if (outcome.kind === "declined") return settleDeclined(change, payment, outcome);

  // Another process has called the provider since, so "nothing has been taken" may be out of date.
  const overtaken = payment.callsInDoubt > callsInDoubt;
  if (outcome.kind === "canceled" && !overtaken) return settleCanceled(change, payment);
  if (outcome.kind === "needs_customer" && !overtaken) {
    Object.assign(payment, {
      status: "requires_action",
      reference: outcome.reference,
      action: outcome.action,
      callsInDoubt: 0,
      lastError: null,
    });
  }
  if (outcome.kind === "processing") {
    Object.assign(payment, {
      status: "pending",
      reference: outcome.reference,
      action: null,
      needsStaff: false,
      callsInDoubt: Math.max(payment.callsInDoubt, 1),
    });
  }
  if (outcome.kind === "unknown" || outcome.kind === "unavailable") {
    payment.lastError = outcome.detail;
    if (outcome.kind === "unavailable" && toCharge)
      payment.callsInDoubt = Math.max(payment.callsInDoubt - 1, 0);
    const surelyUnpaid = payment.status === "pending" && payment.callsInDoubt === 0;
    if (payment.payer && surelyUnpaid && change.now >= customerDeadline(payment)) {
      return settleDeclined(change, payment, { reason: "provider_unavailable", forGood: false });
    }
  }
  if (payment.callsInDoubt === 0) payment.inDoubtSince = null;
  if (!payment.needsStaff) checkLater(change, payment);
}
