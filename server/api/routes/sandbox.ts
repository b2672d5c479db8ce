import { eq } from "drizzle-orm";
import { z } from "zod";
import { emails } from "../../../db/schema/outbox";
import { readAccount } from "../../billing/with-account";
import { instantSchema } from "../../domain/inputs";
import { moveClock } from "../../sandbox/clock";
import {
  behaviorSchema,
  cancelAtProvider,
  cancellationSchema,
  expirySchema,
  listCharges,
  readStoredMethod,
  setCardExpiry,
  setMethodBehavior,
} from "../../sandbox/controls";
import { openEmails } from "../../sandbox/mailbox";
import { accountAnswer, showAccount } from "../answers/account";
import { type MethodAnswer, methodAnswer, presentMethod } from "../answers/payment-method";
import { instant, money } from "../answers/values";
import { onceOutsideTransaction } from "../once";
import { pageOf, pageQuery, selectPage, slicePage } from "../paging";
import { type Resource, route, type RouteRequest } from "../route";

const chargeAnswer = z
  .object({ amount: money, currency: z.string(), refunded: money, last4: z.string() })
  .meta({ id: "SimulatedCharge", description: "Money that a simulated provider took." });

const emailAnswer = z
  .object({
    id: z.string(),
    kind: z.string().describe("Such as `order_confirmation` or `payment_failed`."),
    to: z.string(),
    subject: z.string(),
    html: z.string(),
    text: z.string(),
    createdAt: instant,
    attachments: z.array(z.object({ filename: z.string() })),
  })
  .meta({ id: "Email", description: "One email to one address." });

/** A handler that does something to a method at its provider, and answers with the method. */
function atProvider<Body>(control: (methodId: string, body: Body) => Promise<void>) {
  return async ({
    params,
    body,
    caller,
  }: RouteRequest<"{methodId}", unknown, Body>): Promise<MethodAnswer> => {
    await onceOutsideTransaction(caller, () => control(params.methodId, body));
    const method = await readStoredMethod(params.methodId);
    return presentMethod(method, (await readAccount(method.accountId)).now);
  };
}

export const sandboxRoutes: Resource = {
  name: "Sandbox",
  description: "Play the calendar, the bank and the inbox. These routes do not exist in live mode.",
  sandboxOnly: true,
  routes: [
    route({
      id: "moveClock",
      method: "POST",
      path: "/sandbox/accounts/{accountId}/clock",
      summary: "Move the test clock",
      description:
        "Answers once everything due up to and including `to` has happened, each at its own time.",
      body: z.strictObject({ to: instantSchema }),
      example: { to: "2026-10-02T10:00:00Z" },
      answer: accountAnswer,
      async handle({ params: { accountId }, body, caller }) {
        await onceOutsideTransaction(caller, () => moveClock(accountId, new Date(body.to)));
        return showAccount(accountId);
      },
    }),
    route({
      id: "setBehavior",
      method: "PUT",
      path: "/sandbox/payment-methods/{methodId}/behavior",
      summary: "Set how charges end",
      body: behaviorSchema,
      example: { behavior: "decline", times: 1 },
      answer: methodAnswer,
      handle: atProvider(setMethodBehavior),
    }),
    route({
      id: "setCardExpiry",
      method: "PUT",
      path: "/sandbox/payment-methods/{methodId}/expiry",
      summary: "Change a card's expiry",
      description: "Answers once the provider's event about the card has been handled.",
      body: expirySchema,
      example: { month: 5, year: 2027 },
      answer: methodAnswer,
      handle: atProvider(setCardExpiry),
    }),
    route({
      id: "cancelAtProvider",
      method: "POST",
      path: "/sandbox/payment-methods/{methodId}/cancel",
      summary: "Cancel at the provider",
      description: "The buyer cancels the agreement inside PayPal, or someone detaches the card.",
      body: cancellationSchema,
      example: { silently: true },
      answer: methodAnswer,
      handle: atProvider(cancelAtProvider),
    }),
    route({
      id: "listCharges",
      method: "GET",
      path: "/sandbox/accounts/{accountId}/charges",
      summary: "List real charges",
      description: "What the simulated providers took, from their own records.",
      query: pageQuery,
      answer: pageOf(chargeAnswer),
      async handle({ params: { accountId }, query }) {
        await readAccount(accountId);
        return slicePage(await listCharges(accountId), query);
      },
    }),
    route({
      id: "listEmails",
      method: "GET",
      path: "/sandbox/accounts/{accountId}/emails",
      summary: "Read the mailbox",
      query: pageQuery,
      answer: pageOf(emailAnswer),
      async handle({ params: { accountId }, query }) {
        await readAccount(accountId);
        const page = await selectPage(emails, eq(emails.accountId, accountId), query, "createdAt");
        return { ...page, data: await openEmails(page.data) };
      },
    }),
  ],
};
