import { and, eq, isNull } from "drizzle-orm";
import { paymentMethods } from "../../../db/schema/payments";
import type { SetupResult } from "../../billing/set-up-method";
import { readAccount } from "../../billing/with-account";
import { Refusal } from "../../domain/refusal";
import {
  addPaymentMethod,
  addPaymentMethodSchema,
  finishAddingMethod,
} from "../../operations/methods/add-payment-method";
import { makeMethodPrimary } from "../../operations/methods/make-method-primary";
import {
  removePaymentMethod,
  removePaymentMethodSchema,
} from "../../operations/methods/remove-payment-method";
import {
  type MethodAnswer,
  methodAnswer,
  presentMethod,
  showMethod,
} from "../answers/payment-method";
import { deletedAnswer } from "../answers/values";
import { claimKey } from "../once";
import { mapPage, pageOf, pageQuery, selectPage } from "../paging";
import { type Resource, route } from "../route";

function showSetup(accountId: string, result: SetupResult): Promise<MethodAnswer> {
  if (result.status === "saved") return showMethod(accountId, result.methodId);
  throw new Refusal("authentication_required", "The customer has to confirm this payment method.", {
    extra: { setup: { id: result.setupId, ...result.action } },
  });
}

export const paymentMethodRoutes: Resource = {
  name: "Payment methods",
  description: "A renewal charges the primary method, and then each secondary until one pays.",
  routes: [
    route({
      id: "addPaymentMethod",
      method: "POST",
      path: "/accounts/{accountId}/payment-methods",
      summary: "Add a method",
      description:
        "The first method is stored by the first purchase, and this adds a secondary. `token` is a Stripe payment method or an approved PayPal setup token. One that the customer has to confirm answers 402 `authentication_required` with a `setup`.",
      body: addPaymentMethodSchema,
      example: { provider: "stripe", token: "pm_card_mastercard" },
      answer: methodAnswer,
      creates: true,
      handle: async ({ params: { accountId }, body, caller }) =>
        showSetup(accountId, await addPaymentMethod(accountId, body, caller)),
    }),
    route({
      id: "finishAddingMethod",
      method: "POST",
      path: "/accounts/{accountId}/payment-method-setups/{setupId}/finish",
      summary: "Finish adding a method",
      description: "Once the customer has confirmed the `setup` with their bank or with PayPal.",
      answer: methodAnswer,
      async handle({ params: { accountId, setupId }, caller }) {
        await claimKey(caller);
        return showSetup(accountId, await finishAddingMethod(accountId, { setupId }, caller));
      },
    }),
    route({
      id: "listPaymentMethods",
      method: "GET",
      path: "/accounts/{accountId}/payment-methods",
      summary: "List methods",
      query: pageQuery,
      answer: pageOf(methodAnswer),
      async handle({ params: { accountId }, query }) {
        const { now } = await readAccount(accountId);
        const stored = and(
          eq(paymentMethods.accountId, accountId),
          isNull(paymentMethods.removedAt),
        );
        return mapPage(await selectPage(paymentMethods, stored, query), (method) =>
          presentMethod(method, now),
        );
      },
    }),
    route({
      id: "makeMethodPrimary",
      method: "POST",
      path: "/accounts/{accountId}/payment-methods/{methodId}/make-primary",
      summary: "Make a method primary",
      answer: methodAnswer,
      async handle({ params: { accountId, methodId }, caller }) {
        await makeMethodPrimary(accountId, { methodId }, caller);
        return showMethod(accountId, methodId);
      },
    }),
    route({
      id: "removePaymentMethod",
      method: "DELETE",
      path: "/accounts/{accountId}/payment-methods/{methodId}",
      summary: "Remove a method",
      description: "It is removed at its provider too.",
      query: removePaymentMethodSchema.omit({ methodId: true }),
      answer: deletedAnswer,
      async handle({ params: { accountId, methodId }, query, caller }) {
        await removePaymentMethod(accountId, { ...query, methodId }, caller);
        return { id: methodId };
      },
    }),
  ],
};
