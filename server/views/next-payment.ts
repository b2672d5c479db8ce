import { pricingOf } from "../accounts/pricing";
import type { AccountState } from "../accounts/state";
import { planNextInvoice } from "../domain/subscription";
import type { Quote } from "../domain/types";
import { methodLabel } from "../domain/wording";
import { expectedMethod } from "../payments/methods";

export type NextPayment = Quote & {
  date: string;
  /** The method that will be tried first, if any is usable then. */
  method: string | null;
  /** It only bills what is still owed: the subscription pauses on that date. */
  last: boolean;
};

export function nextPayment(state: AccountState): NextPayment | null {
  const { subscription, account } = state;
  const renewal =
    subscription && planNextInvoice(subscription, account.unbilledLines, pricingOf(state));
  if (!renewal || (!renewal.next && renewal.quote.total === 0)) return null;
  const method = expectedMethod(state, renewal.at);
  return {
    ...renewal.quote,
    date: renewal.at.toISOString(),
    method: method && methodLabel(method),
    last: !renewal.next,
  };
}
