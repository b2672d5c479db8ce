import type { Subscription } from "../../db/schema/subscriptions";
import { isSame } from "../platform/plain-data";
import type { AccountChange } from "./change";

/** Tells the host app if the part of the subscription that it can see has changed. */
export function announceSubscription(change: AccountChange): void {
  const after = change.subscription && visiblePart(change.subscription);
  const before = change.before.subscription && visiblePart(change.before.subscription);
  if (isSame(before, after)) return;
  change.tellHostApp("subscription.updated", () => ({
    subscription: after && {
      ...after,
      periodStart: after.periodStart.toISOString(),
      periodEnd: after.periodEnd.toISOString(),
    },
  }));
}

type VisiblePart = Pick<Subscription, "cycle" | "nextCycle" | "periodStart" | "periodEnd"> & {
  seats: Record<string, { paid: number; next: number }>;
};

function visiblePart({
  cycle,
  nextCycle,
  periodStart,
  periodEnd,
  items,
}: Subscription): VisiblePart {
  const seats: VisiblePart["seats"] = {};
  for (const { product, paid, next } of items) seats[product] = { paid, next };
  return { cycle, nextCycle, periodStart, periodEnd, seats };
}
