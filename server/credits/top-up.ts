import { and, eq, gte, isNull, sql } from "drizzle-orm";
import { payments } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import { buyerOf, pricingOf } from "../accounts/pricing";
import { startOfMonth } from "../domain/calendar";
import { whyPassedOver } from "../domain/methods";
import { formatMoney } from "../domain/money";
import { isChargeable, makeQuote } from "../domain/quote";
import { creditsLine, priceOfCredits } from "../domain/sms-prices";
import type { DeclineReason } from "../domain/types";
import { DECLINE_MESSAGES, methodLabel } from "../domain/wording";
import { fundingOf, startPayment } from "../payments/attempts";
import { primaryMethod } from "../payments/methods";
import { catalog } from "../platform/catalog";

async function spentThisMonth(change: AccountChange): Promise<number> {
  const { tx, account, now } = change;
  const monthStart = startOfMonth(now);
  const saved = await tx
    .select()
    .from(payments)
    .where(
      and(
        eq(payments.accountId, account.id),
        gte(payments.createdAt, monthStart),
        isNull(payments.payer),
        sql`${payments.order}->>'kind' = 'credits'`,
      ),
    );
  // A top-up that was paid in this very change is not in the database as paid yet.
  const current = saved.map((payment) => change.rows.payments.get(payment.id) ?? payment);
  return current.reduce(
    (spent, { status, amount }) => spent + (status === "succeeded" ? amount : 0),
    0,
  );
}

/** Buys the chosen credits with the primary method, unless that would pass the monthly cap. */
export async function topUp(change: AccountChange): Promise<void> {
  const { account, now } = change;
  if (!account.autoTopUp) return;
  const { credits, monthlyCap } = account.autoTopUp;
  if (priceOfCredits(credits, catalog()) === null) {
    account.autoTopUp = null;
    change.record("Turned automatic top-up off, as its package is no longer on sale.", {
      alert: true,
    });
    return;
  }

  const quote = makeQuote([creditsLine(credits, catalog())], pricingOf(change), now);
  if ((await spentThisMonth(change)) + quote.total > monthlyCap) {
    account.autoTopUp = { ...account.autoTopUp, cappedUntil: startOfMonth(now, 1).toISOString() };
    change.record(
      `Automatic top-up waits for next month: another would pass its cap of ${formatMoney(monthlyCap, quote.currency)}.`,
      { alert: true },
    );
    return;
  }

  const method = primaryMethod(change);
  if (!method) return stopTopUps(change, null, "method_gone");
  const obstacle = whyPassedOver(method, now) ?? (isChargeable(quote) ? null : "amount_too_small");
  if (obstacle) return stopTopUps(change, methodLabel(method), obstacle);
  startPayment(change, {
    ...fundingOf(method),
    amount: quote.total,
    currency: quote.currency,
    payer: null,
    order: { kind: "credits", credits, quote, buyer: buyerOf(change) },
  });
}

export function stopTopUps(
  change: AccountChange,
  method: string | null,
  reason: DeclineReason,
): void {
  if (!change.account.autoTopUp) return;
  change.account.autoTopUp = null;
  change.record(`Turned automatic top-up off. ${DECLINE_MESSAGES[reason]}`, { alert: true });
  change.email(["administrators"], { kind: "top_up_failed", method, reason });
}
