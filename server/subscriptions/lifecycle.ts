import type { Subscription } from "../../db/schema/subscriptions";
import type { AccountChange } from "../accounts/change";
import type { AccountState } from "../accounts/state";
import { Refusal } from "../domain/refusal";
import { firstTerm, paidSeats, type Term } from "../domain/subscription";
import type { AccountStatus, Cycle, SubscriptionItem } from "../domain/types";
import { countOf } from "../domain/wording";
import { freeSeats, trimAssignments } from "./assignments";

export function requireSubscription({ subscription }: AccountState): Subscription {
  if (!subscription)
    throw new Refusal("no_subscription", "This account has no subscription. Purchase seats first.");
  return subscription;
}

export function requireRenewalPaid({ collection }: AccountState): void {
  if (collection)
    throw new Refusal(
      "renewal_unpaid",
      "The last renewal has not been paid. Resume payment first.",
    );
}

/** This instant becomes the anchor. */
export function startSubscription(
  change: AccountChange,
  cycle: Cycle,
  items: SubscriptionItem[],
  currency: string,
): Subscription {
  change.subscription = {
    ...firstTerm(cycle, items, change.now),
    accountId: change.account.id,
    currency,
    advanceNoticeSent: false,
    lastRenewalMethodId: null,
  };
  change.setStatus("active");
  return change.subscription;
}

export async function enterNextTerm(change: AccountChange, term: Term): Promise<void> {
  const previous = requireSubscription(change);
  change.subscription = { ...previous, ...term, advanceNoticeSent: false };
  for (const { product, name, paid } of previous.items) {
    const seats = paidSeats(term, product);
    const unassigned = seats < paid ? await trimAssignments(change, product, seats) : 0;
    if (unassigned > 0)
      change.record(
        `${countOf(unassigned, "user")} lost their ${name} seat, as the subscription renewed with fewer seats.`,
      );
  }
}

/** Seats and assignments go. All other data stays. */
export async function endSubscription(
  change: AccountChange,
  status: Extract<AccountStatus, "paused" | "lapsed" | "deleted">,
): Promise<void> {
  change.subscription = null;
  change.setStatus(status);
  await freeSeats(change);
}
