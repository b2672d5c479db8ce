import { annualPriceOf, type Product } from "../domain/catalog";
import type { Pricing } from "../domain/quote";
import { invalidField } from "../domain/refusal";
import type { Business, Buyer, Prices } from "../domain/types";
import { catalog } from "../platform/catalog";
import type { AccountState } from "./state";

/** The account as it would be with the business details that were typed beside the order. */
export function withBusiness(state: AccountState, business: Business | undefined): AccountState {
  return business ? { ...state, account: { ...state.account, business } } : state;
}

export function pricingOf({
  account,
  subscription,
}: Pick<AccountState, "account" | "subscription">): Pricing {
  const { currency, taxRates } = catalog();
  return {
    currency: subscription?.currency ?? currency,
    taxRates,
    business: account.business,
    taxExemption: account.taxExemption,
  };
}

export function buyerOf({ account }: Pick<AccountState, "account">): Buyer {
  return { accountName: account.name, business: account.business, details: account.buyerDetails };
}

/** The catalog's products at the prices that this account would buy them for. */
export function offeredProducts({ account }: Pick<AccountState, "account">): Product[] {
  const negotiated = new Map(Object.entries(account.negotiatedPrices));
  return catalog().products.map((product) => ({
    ...product,
    prices: negotiated.get(product.id) ?? product.prices,
  }));
}

/** A monthly price alone gets the catalog's annual discount. */
export function completePrices(given: Record<string, Partial<Prices>>): Record<string, Prices> {
  const { products, annualDiscountPercent } = catalog();
  const entries = Object.entries(given).map(([id, { monthly, annual }]) => {
    const listed = products.find((product) => product.id === id)?.prices;
    if (!listed) throw invalidField(`prices.${id}`, `There is no product "${id}".`);
    const discounted =
      monthly === undefined ? listed.annual : annualPriceOf(monthly, annualDiscountPercent);
    return [id, { monthly: monthly ?? listed.monthly, annual: annual ?? discounted }] as const;
  });
  return Object.fromEntries(entries);
}
