import type { AccountChange } from "../accounts/change";
import { pricingOf } from "../accounts/pricing";
import { addMs, daysBetween } from "../domain/calendar";
import { isChargeable } from "../domain/quote";
import { planRenewal } from "../domain/subscription";
import { cardExpiryNotices } from "../domain/timeline";
import { countOf, methodLabel } from "../domain/wording";
import { expectedMethod } from "../payments/methods";
import { catalog } from "../platform/catalog";
import { requireSubscription } from "../subscriptions/lifecycle";

export function sendAdvanceNotice(change: AccountChange): void {
  const subscription = requireSubscription(change);
  subscription.advanceNoticeSent = true;
  const { at, quote } = planRenewal(subscription, change.account.unbilledLines, pricingOf(change));
  if (at <= change.now || !isChargeable(quote)) return;

  const method = expectedMethod(change, at);
  change.email(["advanceNotice"], {
    kind: "advance_notice",
    renewsAt: at.toISOString(),
    cycle: subscription.nextCycle,
    quote,
    method: method && methodLabel(method),
  });
}

/** After downtime only one notice goes out, with the days that are really left. */
export function sendCardExpiryNotices(change: AccountChange): void {
  const { now } = change;
  for (const { method, at, expiry } of cardExpiryNotices(change, catalog().days)) {
    if (at > now) continue;
    method.expiryNoticeAt = now;
    if (expiry <= now || method.expMonth === null || method.expYear === null) continue;

    const daysLeft = daysBetween(now, expiry);
    const label = methodLabel(method);
    change.record(`${label} expires in ${countOf(daysLeft, "day")}.`, { alert: true });
    change.email(["cardExpiry"], {
      kind: "card_expiring",
      method: label,
      expMonth: method.expMonth,
      expYear: method.expYear,
      daysLeft,
      renewsAt: requireSubscription(change).periodEnd.toISOString(),
    });
  }
}

/** A card that has only now begun to matter is not owed the notices whose days have passed. */
export function forgoPastExpiryNotices(change: AccountChange): void {
  for (const { method, at } of cardExpiryNotices(change, catalog().days)) {
    if (at < change.now) method.expiryNoticeAt = addMs(change.now, -1);
  }
}
