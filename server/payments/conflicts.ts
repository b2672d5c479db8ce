import type { AccountState } from "../accounts/state";
import { Refusal } from "../domain/refusal";

/**
 * Tells `changeAccount` to end a payment and try again: one that the customer has walked away from,
 * or one of Perseat's own that is still queued, as it can be for long in a large renewal run.
 */
export class PaymentInTheWay extends Error {
  constructor(
    readonly paymentId: string,
    readonly state: "abandoned" | "queued",
  ) {
    super(`An open payment is ${state}`);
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
  const { id, status, payer, checks, callsInDoubt } = openPayment;
  if (status === "requires_action") throw new PaymentInTheWay(id, "abandoned");
  if (!payer && checks === 0 && callsInDoubt === 0) throw new PaymentInTheWay(id, "queued");
  throw paymentInProgress(id);
}

/** For a change to the subscription. A purchase of credits is in its way only if it holds up the renewal. */
export function requireSettledSubscription(state: AccountState): void {
  const { openPayment, subscription, now } = state;
  const unrelated =
    openPayment?.order.kind === "credits" && subscription !== null && now < subscription.periodEnd;
  if (!unrelated) requireNoOpenPayment(state);
}
