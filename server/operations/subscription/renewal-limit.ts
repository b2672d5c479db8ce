import { pricingOf, withBusiness } from "../../accounts/pricing";
import type { AccountState } from "../../accounts/state";
import { requireWithinLimit } from "../../domain/quote";
import { planRenewal, type Term } from "../../domain/subscription";
import type { Business, Line } from "../../domain/types";

/** Refuses a change whose renewal could not be charged. One that lowers the renewal is always allowed. */
export function requireRenewable(
  state: AccountState,
  { business, ...term }: Partial<Term> & { business?: Business },
  addedLines: Line[] = [],
): void {
  const { subscription, account } = state;
  if (!subscription) return;
  const before = planRenewal(subscription, account.unbilledLines, pricingOf(state)).quote;
  const after = planRenewal(
    { ...subscription, ...term },
    [...account.unbilledLines, ...addedLines],
    pricingOf(withBusiness(state, business)),
  ).quote;
  if (after.total > before.total) requireWithinLimit(after, "The next renewal");
}
