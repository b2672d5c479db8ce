import { daysBetween } from "./calendar";
import type { TaxRate } from "./catalog";
import { LIMITS } from "./limits";
import { formatMoney, minimumCharge, percentOf, scale, sum } from "./money";
import { Refusal } from "./refusal";
import type { Business, Cycle, Line, Quote, SubscriptionItem, TaxExemption } from "./types";
import { countOf } from "./wording";

/** All that decides an amount besides its lines. */
export type Pricing = {
  currency: string;
  taxRates: TaxRate[];
  business: Business | null;
  taxExemption: TaxExemption | null;
};

export type Period = { periodStart: Date; periodEnd: Date };

function taxRateFor({ taxRates, business }: Pricing): string {
  const inCountry = taxRates.filter(({ country }) => country === business?.country);
  const rate =
    inCountry.find(({ state }) => state === business?.state) ??
    inCountry.find(({ state }) => state === null);
  return rate?.percent ?? "0";
}

/** Summaries, notices, charges and invoices all get their totals here, so they cannot disagree. */
export function makeQuote(lines: Line[], pricing: Pricing, at: Date): Quote {
  const exemption = pricing.taxExemption;
  const exempt = exemption !== null && (exemption.until === null || at < new Date(exemption.until));
  const taxRate = exempt ? "0" : taxRateFor(pricing);
  const subtotal = sum(lines.map(({ amount }) => amount));
  const tax = percentOf(subtotal, taxRate);
  return {
    currency: pricing.currency,
    lines,
    subtotal,
    taxRate,
    tax,
    taxExemption: exempt ? exemption.kind : null,
    total: subtotal + tax,
  };
}

export function isChargeable({ total, currency }: Quote): boolean {
  return total >= minimumCharge(currency);
}

/** Something is owed, but too little for a provider to take. */
export function isTooSmall(quote: Quote): boolean {
  return quote.total > 0 && !isChargeable(quote);
}

export function requireWithinLimit({ total, currency }: Quote, subject: string): void {
  if (total <= LIMITS.chargeAmount) return;
  throw new Refusal(
    "limit_exceeded",
    `${subject} would come to ${formatMoney(total, currency)}, and the limit for one charge is ${formatMoney(LIMITS.chargeAmount, currency)}.`,
  );
}

export function requireExpectedTotal(
  { total, currency }: Pick<Quote, "total" | "currency">,
  expected: number | undefined,
): void {
  if (expected === undefined || expected === total) return;
  throw new Refusal(
    "amount_changed",
    `The amount has changed to ${formatMoney(Math.abs(total), currency)}. Nothing was charged: check it and confirm again.`,
    { extra: { total } },
  );
}

/** A whole period of an item's seats. */
export function seatsLine(item: SubscriptionItem, cycle: Cycle, period: Period): Line {
  return {
    kind: "seats",
    description: `${item.name}, ${cycle}`,
    product: item.product,
    quantity: item.paid,
    unitPrice: item.prices[cycle],
    amount: item.paid * item.prices[cycle],
    periodStart: period.periodStart.toISOString(),
    periodEnd: period.periodEnd.toISOString(),
  };
}

/** Seats from `now` to the end of the period. */
export function prorationLine(
  item: SubscriptionItem,
  seats: number,
  term: Period & { cycle: Cycle },
  now: Date,
): Line {
  const daysInPeriod = daysBetween(term.periodStart, term.periodEnd);
  const daysLeft = Math.min(Math.max(daysBetween(now, term.periodEnd), 0), daysInPeriod);
  const unitPrice = item.prices[term.cycle];
  return {
    kind: "proration",
    description: `${item.name}: ${countOf(seats, "seat")}, ${daysLeft} of ${daysInPeriod} days`,
    product: item.product,
    quantity: seats,
    unitPrice,
    amount: scale(unitPrice * seats, daysLeft, daysInPeriod),
    periodStart: now.toISOString(),
    periodEnd: term.periodEnd.toISOString(),
  };
}

/** Whether a line is for time before the period that starts then. */
export function precedes(line: Line, periodStart: Date): boolean {
  return line.periodEnd !== null && new Date(line.periodEnd) <= periodStart;
}
