import type { AccountChange } from "../accounts/change";
import { formatDate } from "../domain/calendar";
import { willRenew } from "../domain/subscription";
import type { Order, SubscriptionItem } from "../domain/types";
import { countOf } from "../domain/wording";
import { chooseWhoLosesSeats, fillFreeSeats } from "./assignments";
import { requireSubscription } from "./lifecycle";

type SeatOrder = Pick<Extract<Order, { kind: "seats" }>, "items" | "release" | "assign">;

export function describeSeats(items: SubscriptionItem[]): string {
  return items.map(({ name, paid }) => countOf(paid, `${name} seat`)).join(" and ");
}

function describeChange(
  { name, paid, next }: SubscriptionItem,
  before: Pick<SubscriptionItem, "paid" | "next">,
  date: string,
): string | null {
  if (paid > before.paid)
    return `Added ${countOf(paid - before.paid, `${name} seat`)}, for ${paid.toLocaleString("en-US")} in all.`;
  if (next === before.next) return null;
  if (next === paid)
    return `Took back the removal of ${countOf(paid - before.next, `${name} seat`)}.`;
  return `Set ${countOf(paid - next, `${name} seat`)} to end on ${date}.`;
}

/** Takes only the counts from the order, as prices may have been renegotiated while it was being paid. */
export async function applySeatCounts(
  change: AccountChange,
  { items, release, assign }: SeatOrder,
): Promise<void> {
  const subscription = requireSubscription(change);
  const held = new Map(subscription.items.map((item) => [item.product, item]));
  const renewed = willRenew(subscription);
  const date = formatDate(subscription.periodEnd);
  subscription.items = items.map((item) => ({
    ...(held.get(item.product) ?? item),
    paid: item.paid,
    next: item.next,
  }));

  for (const item of subscription.items) {
    const before = held.get(item.product) ?? { paid: 0, next: 0 };
    const summary = describeChange(item, before, date);
    if (summary) change.record(summary);
    if (item.next === item.paid && before.next < before.paid)
      await chooseWhoLosesSeats(change, item.product, []);
  }
  if (renewed && !willRenew(subscription))
    change.record(`Cancelled the subscription. It pauses on ${date}.`);

  for (const [product, userIds] of Object.entries(release))
    await chooseWhoLosesSeats(change, product, userIds);
  for (const [product, userIds] of Object.entries(assign)) {
    const name = subscription.items.find((item) => item.product === product)?.name;
    for (const person of await fillFreeSeats(change, product, userIds))
      change.record(`Assigned a ${name} seat to ${person}.`);
  }
}
