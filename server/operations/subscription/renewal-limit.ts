import { pricingOf } from "../../accounts/pricing";
import type { AccountState } from "../../accounts/state";
import { requireWithinLimit } from "../../domain/quote";
import { planRenewal, type Term } from "../../domain/subscription";
import type { Line } from "../../domain/types";
import { requireSubscription } from "../../subscriptions/lifecycle";

/** Refuses a change whose renewal could not be charged. One that lowers the renewal is always allowed. */
export function requireRenewable(
  state: AccountState,
  changed: Partial<Term>,
  addedLines: Line[] = [],
): void {
  const subscription = requireSubscription(state);
  const { unbilledLines } = state.account;
  const before = planRenewal(subscription, unbilledLines, pricingOf(state)).quote;
  const after = planRenewal(
    { ...subscription, ...changed },
    [...unbilledLines, ...addedLines],
    pricingOf(state),
  ).quote;
  if (after.total > before.total) requireWithinLimit(after, "The next renewal");
}
