import { z } from "zod";
import { catalog } from "../../platform/catalog";
import { type Resource, route } from "../route";
import { pricesAnswer } from "../answers/account";
import { money } from "../answers/values";

const catalogAnswer = z
  .object({
    currency: z.string(),
    products: z.array(
      z.object({ id: z.string(), name: z.string(), description: z.string(), prices: pricesAnswer }),
    ),
    sms: z.object({
      freeCredits: z.int(),
      counting: z.enum(["characters", "segments"]),
      packages: z.array(z.object({ credits: z.int(), price: money })),
      bulk: z.object({
        from: z.int(),
        pricePerCredit: z.string().describe('In whole units of the currency, such as "0.08".'),
      }),
    }),
    feePercent: z.string(),
  })
  .meta({ id: "Catalog", description: "What is on sale, at list prices." });

export const catalogRoutes: Resource = {
  name: "Catalog",
  description: "The products and prices of `perseat.config.json`, for a pricing page.",
  routes: [
    route({
      id: "getCatalog",
      method: "GET",
      path: "/catalog",
      summary: "Read the catalog",
      answer: catalogAnswer,
      handle: async () => catalog(),
    }),
  ],
};
