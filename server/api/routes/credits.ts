import { buyCredits, buyCreditsSchema, previewCredits } from "../../operations/credits/buy-credits";
import { grantCredits, grantCreditsSchema } from "../../operations/staff/grant-credits";
import { accountAnswer, showAccount } from "../answers/account";
import { quoteAnswer } from "../answers/invoice";
import { showCheckout } from "../answers/payment";
import { type Resource, route } from "../route";

export const creditRoutes: Resource = {
  name: "SMS credits",
  description: "The account's users share them, and they never expire.",
  routes: [
    route({
      id: "buyCredits",
      method: "POST",
      path: "/accounts/{accountId}/sms-credits",
      summary: "Buy credits",
      description:
        "`credits` is the size of a package in the catalog, or any number at its bulk price.",
      body: buyCreditsSchema,
      example: { credits: 500 },
      answer: accountAnswer,
      creates: true,
      pays: true,
      preview: {
        answer: quoteAnswer,
        handle: ({ params, body }) => previewCredits(params.accountId, body),
      },
      handle: async ({ params: { accountId }, body, caller, headers }) =>
        showCheckout(accountId, await buyCredits(accountId, body, caller), headers),
    }),
    route({
      id: "grantCredits",
      method: "POST",
      path: "/accounts/{accountId}/sms-credits/grants",
      summary: "Grant credits",
      description: "Free of charge, with no invoice.",
      body: grantCreditsSchema,
      example: { credits: 50 },
      answer: accountAnswer,
      creates: true,
      async handle({ params: { accountId }, body, caller }) {
        await grantCredits(accountId, body, caller);
        return showAccount(accountId);
      },
    }),
  ],
};
