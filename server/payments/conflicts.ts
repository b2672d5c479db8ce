import type { AccountState } from "../accounts/state";
import { Refusal } from "../domain/refusal";

/** Tells `changeAccount` to cancel a payment that the customer has walked away from, and try again. */
export class AbandonedPayment extends Error {
  constructor(readonly paymentId: string) {
    super("A payment is still waiting for the customer");
  }
}

export function paymentInProgress(paymentId: string): Refusal {
  return new Refusal(
    "payment_in_progress",
    "Another payment is still being processed. Try again once it has finished.",
    { extra: { paymentId } },
  );
}

/** For a change that charges, or that ends what an open payment is paying for. */
export function requireNoOpenPayment({ openPayment }: AccountState): void {
  if (!openPayment) return;
  throw openPayment.status === "requires_action"
    ? new AbandonedPayment(openPayment.id)
    : paymentInProgress(openPayment.id);
}

/** For a change to the subscription. A purchase of credits is in its way only if it holds up the renewal. */
export function requireSettledSubscription(state: AccountState): void {
  const { openPayment, subscription, now } = state;
  const unrelated =
    openPayment?.order.kind === "credits" && subscription !== null && now < subscription.periodEnd;
  if (!unrelated) requireNoOpenPayment(state);
}
