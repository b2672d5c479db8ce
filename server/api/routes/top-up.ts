import { z } from "zod";
import { readAccount } from "../../billing/with-account";
import {
  autoTopUpSchema,
  setAutoTopUp,
  turnOffAutoTopUp,
} from "../../operations/credits/set-auto-top-up";
import { instant, money } from "../answers/values";
import { type Resource, route } from "../route";

const PATH = "/accounts/{accountId}/sms-credits/auto-top-up";

const topUpAnswer = z
  .object({
    autoTopUp: z
      .object({
        credits: z.int(),
        threshold: z.int(),
        monthlyCap: money,
        cappedUntil: instant.nullable().describe("Set while it waits for the next month."),
      })
      .nullable()
      .describe("Null while it is off."),
  })
  .meta({ id: "TopUpSetting", description: "How an account buys SMS credits by itself." });

async function showTopUp(accountId: string): Promise<z.input<typeof topUpAnswer>> {
  return (await readAccount(accountId)).account;
}

export const topUpRoutes: Resource = {
  name: "Automatic top-up",
  description: "Buys SMS credits with the primary method. A decline turns it off.",
  routes: [
    route({
      id: "getAutoTopUp",
      method: "GET",
      path: PATH,
      summary: "Read the setting",
      answer: topUpAnswer,
      handle: ({ params }) => showTopUp(params.accountId),
    }),
    route({
      id: "setAutoTopUp",
      method: "PUT",
      path: PATH,
      summary: "Turn it on, or change it",
      description: "If the balance is already at the threshold, the first top-up follows at once.",
      body: autoTopUpSchema,
      example: { credits: 500, threshold: 20, monthlyCap: 15000 },
      answer: topUpAnswer,
      async handle({ params: { accountId }, body, caller }) {
        await setAutoTopUp(accountId, body, caller);
        return showTopUp(accountId);
      },
    }),
    route({
      id: "turnOffAutoTopUp",
      method: "DELETE",
      path: PATH,
      summary: "Turn it off",
      answer: topUpAnswer,
      async handle({ params: { accountId }, caller }) {
        await turnOffAutoTopUp(accountId, caller);
        return showTopUp(accountId);
      },
    }),
  ],
};
