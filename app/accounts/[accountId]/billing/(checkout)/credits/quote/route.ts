import { buyCreditsSchema, previewCredits } from "@/server/operations/credits/buy-credits";
import { businessAt } from "@/server/web/checkout-pages";
import { parseInput } from "@/server/web/parse-input";
import { administratorRoute } from "@/server/web/routes";

export const GET = administratorRoute(({ account, query }) => {
  const order = parseInput(buyCreditsSchema, { credits: Number(query.credits) });
  return previewCredits(account.id, { ...order, business: businessAt(query) });
});
