import { offeredProducts, pricingOf } from "../accounts/pricing";
import type { AccountState } from "../accounts/state";
import { readAccount } from "../billing/with-account";
import { MONTHS_IN_CYCLE } from "../domain/calendar";
import { sum } from "../domain/money";
import { type Term, willRenew } from "../domain/subscription";
import type { Cycle, SubscriptionItem } from "../domain/types";
import { db } from "../platform/database";
import { countAssigned } from "../subscriptions/assignments";
import { type NextPayment, nextPayment } from "./next-payment";

export type ProductSeats = Pick<SubscriptionItem, "name" | "prices" | "paid" | "next"> & {
  id: string;
  description: string;
  assigned: number;
};

export type SeatsTerm = {
  currency: string;
  cycle: Cycle;
  nextCycle: Cycle;
  periodStart: string;
  periodEnd: string;
  renews: boolean;
  /** The renewal that opened this period has not been paid. */
  unpaid: boolean;
  /** An imported account may have none, and cannot pay for added seats without them. */
  hasBusinessDetails: boolean;
  nextPayment: NextPayment | null;
  /** What twelve monthly renewals would cost beyond one annual one, before tax. */
  annualSaving: number;
  /** The next payment as it would be after a switch of cycle, and after cancelling. */
  ifSwitched: { cycle: Cycle; payment: NextPayment | null };
  ifCancelled: NextPayment | null;
};

export type SeatsOverview = {
  state: AccountState;
  currency: string;
  products: ProductSeats[];
  term: SeatsTerm | null;
};

function annualSaving(items: SubscriptionItem[]): number {
  return sum(
    items.map(({ next, prices, nextPrices }) => {
      const { monthly, annual } = nextPrices ?? prices;
      return next * (monthly * MONTHS_IN_CYCLE.annual - annual);
    }),
  );
}

function presentTerm(state: AccountState): SeatsTerm | null {
  const { subscription } = state;
  if (!subscription) return null;
  const { cycle, nextCycle, items } = subscription;
  const paymentIf = (changed: Partial<Term>): NextPayment | null =>
    nextPayment({ ...state, subscription: { ...subscription, ...changed } });
  const otherCycle = cycle === "monthly" ? "annual" : "monthly";
  return {
    currency: subscription.currency,
    cycle,
    nextCycle,
    periodStart: subscription.periodStart.toISOString(),
    periodEnd: subscription.periodEnd.toISOString(),
    renews: willRenew(subscription),
    unpaid: state.collection !== null,
    hasBusinessDetails: state.account.business !== null,
    nextPayment: nextPayment(state),
    annualSaving: annualSaving(items),
    ifSwitched: { cycle: otherCycle, payment: paymentIf({ nextCycle: otherCycle }) },
    ifCancelled: paymentIf({ items: items.map((item) => ({ ...item, next: 0 })) }),
  };
}

/** Every product of the catalog, with the name and prices at which it was bought if it is held. */
export async function readSeats(accountId: string): Promise<SeatsOverview> {
  const state = await readAccount(accountId);
  const assigned = new Map(Object.entries(await countAssigned(db(), accountId)));
  const products = offeredProducts(state).map(({ id, description, ...offer }) => {
    const held = state.subscription?.items.find(({ product }) => product === id);
    const { name, prices, paid, next } = held ?? { ...offer, paid: 0, next: 0 };
    return { id, name, description, prices, paid, next, assigned: assigned.get(id) ?? 0 };
  });
  return { state, currency: pricingOf(state).currency, products, term: presentTerm(state) };
}
