import { billingDate, MONTHS_IN_CYCLE, toWholeSecond } from "./calendar";
import type { Product } from "./catalog";
import { scale, sum } from "./money";
import {
  isTooSmall,
  makeQuote,
  type Period,
  type Pricing,
  prorationLine,
  seatsLine,
} from "./quote";
import { invalidField } from "./refusal";
import type { AccountStatus, Cycle, Line, Quote, SeatCounts, SubscriptionItem } from "./types";

/** A subscription in its present period. */
export type Term = Period & {
  cycle: Cycle;
  nextCycle: Cycle;
  anchorAt: Date;
  monthsBilled: number;
  items: SubscriptionItem[];
};

/** `next` is null when every seat was removed, and the quote then holds only what is still owed. */
export type Renewal = { at: Date; next: Term | null; quote: Quote };

export function firstTerm(cycle: Cycle, items: SubscriptionItem[], now: Date): Term {
  const anchorAt = toWholeSecond(now);
  const monthsBilled = MONTHS_IN_CYCLE[cycle];
  return {
    cycle,
    nextCycle: cycle,
    anchorAt,
    monthsBilled,
    periodStart: anchorAt,
    periodEnd: billingDate(anchorAt, monthsBilled),
    items,
  };
}

export function willRenew(term: Pick<Term, "items">): boolean {
  return term.items.some(({ next }) => next > 0);
}

/** As emails store it. Null unless a renewal lies ahead. */
export function nextBillingAt(term: Term | null): string | null {
  return term && willRenew(term) ? term.periodEnd.toISOString() : null;
}

/** Whether those who hold a seat may use it. */
export function seatsWork(status: AccountStatus): boolean {
  return status === "active" || status === "past_due";
}

function nextTerm(term: Term): Term {
  const { nextCycle: cycle, anchorAt } = term;
  const monthsBilled = term.monthsBilled + MONTHS_IN_CYCLE[cycle];
  const items = term.items
    .filter(({ next }) => next > 0)
    .map((item) => ({
      ...item,
      paid: item.next,
      prices: item.nextPrices ?? item.prices,
      nextPrices: null,
    }));
  return {
    cycle,
    nextCycle: cycle,
    anchorAt,
    monthsBilled,
    periodStart: term.periodEnd,
    periodEnd: billingDate(anchorAt, monthsBilled),
    items,
  };
}

export function termLines(term: Term): Line[] {
  return term.items.map((item) => seatsLine(item, term.cycle, term));
}

/** Priced as of the billing date, so that a late worker changes no amount. */
export function planRenewal(term: Term, unbilled: Line[], pricing: Pricing): Renewal {
  const next = willRenew(term) ? nextTerm(term) : null;
  const lines = next ? [...unbilled, ...termLines(next)] : unbilled;
  return { at: term.periodEnd, next, quote: makeQuote(lines, pricing, term.periodEnd) };
}

/** The next renewal that will be invoiced. Amounts too small to charge pile up until then. */
export function planNextInvoice(term: Term, unbilled: Line[], pricing: Pricing): Renewal | null {
  const renewal = planRenewal(term, unbilled, pricing);
  const { next, quote } = renewal;
  if (!isTooSmall(quote)) return quote.lines.length > 0 ? renewal : null;
  const grows = next !== null && termLines(next).some(({ amount }) => amount > 0);
  return grows ? planNextInvoice(next, quote.lines, pricing) : null;
}

/** Products not named keep their counts. `offered` prices those that are not held yet. */
export function withSeatCounts(
  items: SubscriptionItem[],
  counts: SeatCounts,
  offered: Product[],
): SubscriptionItem[] {
  const unknown = Object.keys(counts).find((product) => !offered.some(({ id }) => id === product));
  if (unknown !== undefined)
    throw invalidField(`seats.${unknown}`, `There is no product "${unknown}".`);

  return offered.flatMap(({ id, name, prices }) => {
    const item = items.find(({ product }) => product === id) ?? {
      product: id,
      name,
      prices,
      nextPrices: null,
      paid: 0,
      next: 0,
    };
    const next = Object.hasOwn(counts, id) ? (counts[id] ?? 0) : item.next;
    const paid = Math.max(item.paid, next);
    return paid > 0 ? [{ ...item, paid, next }] : [];
  });
}

/** What the seats that `items` has beyond the term's cost until its end. */
export function addedSeatLines(term: Term, items: SubscriptionItem[], now: Date): Line[] {
  return items.flatMap((item) => {
    const added = item.paid - paidSeats(term, item.product);
    return added > 0 ? [prorationLine(item, added, term, now)] : [];
  });
}

export function paidSeats(term: Pick<Term, "items"> | null, product: string): number {
  return term?.items.find((item) => item.product === product)?.paid ?? 0;
}

export function monthlyRevenue({ items, cycle }: Pick<Term, "items" | "cycle">): number {
  return scale(
    sum(items.map(({ paid, prices }) => paid * prices[cycle])),
    1,
    MONTHS_IN_CYCLE[cycle],
  );
}
