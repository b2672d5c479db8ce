import { readSeatOrder } from "@/components/checkout/seat-order";
import {
  previewPurchase,
  purchaseSubscriptionSchema,
} from "@/server/operations/subscription/purchase-subscription";
import { catalog } from "@/server/platform/catalog";
import { businessAt } from "@/server/web/checkout-pages";
import { parseInput } from "@/server/web/parse-input";
import { administratorRoute } from "@/server/web/routes";

export const GET = administratorRoute(({ account, query }) => {
  const order = parseInput(purchaseSubscriptionSchema, readSeatOrder(query, catalog().products));
  return previewPurchase(account.id, { ...order, business: businessAt(query) });
});
