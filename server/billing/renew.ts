import type { AccountChange } from "../accounts/change";
import { pricingOf } from "../accounts/pricing";
import { formatDate, formatPeriod } from "../domain/calendar";
import { formatMoney } from "../domain/money";
import { isChargeable, isTooSmall } from "../domain/quote";
import { planRenewal } from "../domain/subscription";
import type { Quote } from "../domain/types";
import { issueInvoice } from "../invoices/issue";
import { endSubscription, enterNextTerm, requireSubscription } from "../subscriptions/lifecycle";
import { describeSeats } from "../subscriptions/seat-counts";
import { startCollecting } from "./collect";

/** The billing date has come: the next period starts, or the subscription pauses if it has no seats. */
export async function renew(change: AccountChange): Promise<void> {
  const { account } = change;
  const { next, quote } = planRenewal(
    requireSubscription(change),
    account.unbilledLines,
    pricingOf(change),
  );
  if (!next) {
    await endSubscription(change, "paused");
    change.record("Paused the subscription, as all its seats had been removed.", { alert: true });
    return billLastLines(change, quote);
  }

  await enterNextTerm(change, next);
  const renewed = `Renewed ${describeSeats(next.items)} for ${formatPeriod(next.periodStart, next.periodEnd)}`;
  const amount = formatMoney(quote.total, quote.currency);
  if (isTooSmall(quote)) {
    account.unbilledLines = quote.lines;
    change.record(
      `${renewed}. ${amount} is too little to charge, and waits until ${formatDate(next.periodEnd)}.`,
    );
    return;
  }

  account.unbilledLines = [];
  const invoice = issueInvoice(change, {
    type: "renewal",
    periodStart: next.periodStart,
    periodEnd: next.periodEnd,
    ...quote,
  });
  change.record(`${renewed}, at ${amount}.`, { invoiceId: invoice.id });
  await startCollecting(change, invoice, quote, "renewal");
}

/** Bills what is still owed when no renewal will follow. `quote` holds all the unbilled lines. */
export async function billLastLines(change: AccountChange, quote: Quote): Promise<void> {
  change.account.unbilledLines = [];
  const amount = formatMoney(quote.total, quote.currency);
  if (isTooSmall(quote)) change.record(`Waived ${amount}, which is too little to charge.`);
  if (!isChargeable(quote)) return;

  const invoice = issueInvoice(change, { ...quote, type: "seats" });
  change.record(`Issued a last invoice of ${amount} for seats already used.`, {
    invoiceId: invoice.id,
  });
  await startCollecting(change, invoice, quote, "last");
}
