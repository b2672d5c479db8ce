import { pricingOf } from "../accounts/pricing";
import type { AccountState } from "../accounts/state";
import { makeQuote } from "../domain/quote";
import { creditsLine, priceOfCredits } from "../domain/sms-prices";
import { catalog } from "../platform/catalog";

/** `total` includes the account's tax. */
export type TopUpOffer = { credits: number; total: number };

/** The packages, the smallest bulk order, and the account's own choice if it is another. */
export function topUpOffers(state: AccountState): TopUpOffer[] {
  const { packages, bulk } = catalog().sms;
  const chosen = state.account.autoTopUp?.credits ?? bulk.from;
  const sizes = new Set([...packages.map(({ credits }) => credits), bulk.from, chosen]);
  return [...sizes]
    .filter((credits) => priceOfCredits(credits, catalog()) !== null)
    .map((credits) => ({
      credits,
      total: makeQuote([creditsLine(credits, catalog())], pricingOf(state), state.now).total,
    }));
}
