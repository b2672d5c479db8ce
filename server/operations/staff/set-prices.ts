import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { completePrices, offeredProducts } from "../../accounts/pricing";
import { changeAccount } from "../../billing/change-account";
import { pricesSchema } from "../../domain/inputs";
import { requireNoOpenPayment } from "../../payments/conflicts";
import { requireRenewable } from "../subscription/renewal-limit";

export const setPricesSchema = z.strictObject({
  prices: pricesSchema.describe(
    "All negotiated prices. A product left out returns to the catalog's.",
  ),
});

/** Seats already held change their price at the next renewal. */
export function setPrices(
  accountId: string,
  { prices }: z.output<typeof setPricesSchema>,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, (change) => {
    const { account, subscription, openPayment } = change;
    const [before, after] = [account.negotiatedPrices, completePrices(prices)];
    if (isDeepStrictEqual(before, after)) return;
    // Its order would bring in new products at the old prices.
    if (openPayment?.order.kind === "subscription" || openPayment?.order.kind === "seats")
      requireNoOpenPayment(change);
    account.negotiatedPrices = after;
    change.record(
      subscription
        ? "Changed the negotiated prices, from the next renewal."
        : "Changed the negotiated prices.",
    );
    if (!subscription) return;

    const offered = new Map(offeredProducts(change).map((product) => [product.id, product.prices]));
    const items = subscription.items.map((item) => {
      if (isDeepStrictEqual(before[item.product], after[item.product])) return item;
      const next = offered.get(item.product) ?? item.prices;
      return { ...item, nextPrices: isDeepStrictEqual(next, item.prices) ? null : next };
    });
    requireRenewable(change, { items });
    subscription.items = items;
  });
}
