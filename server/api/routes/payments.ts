import { eq } from "drizzle-orm";
import { payments } from "../../../db/schema/payments";
import { readAccount } from "../../billing/with-account";
import { abandonPayment } from "../../operations/payments/continue-payment";
import { presentPayment, readPayment } from "../../views/payment";
import { paymentAnswer, showPayment } from "../answers/payment";
import { claimKey } from "../once";
import { mapPage, pageOf, pageQuery, selectPage } from "../paging";
import { type Resource, route } from "../route";

async function accountOf({ paymentId }: { paymentId: string }): Promise<string> {
  return (await readPayment(paymentId)).accountId;
}

export const paymentRoutes: Resource = {
  name: "Payments",
  description: "Each attempt to take money, whether or not it succeeded.",
  routes: [
    route({
      id: "getPayment",
      method: "GET",
      path: "/payments/{paymentId}",
      summary: "Read a payment",
      answer: paymentAnswer,
      accountOf,
      handle: async ({ params, headers }) =>
        showPayment(await readPayment(params.paymentId), headers),
    }),
    route({
      id: "listPayments",
      method: "GET",
      path: "/accounts/{accountId}/payments",
      summary: "List payments",
      query: pageQuery,
      answer: pageOf(paymentAnswer),
      async handle({ params: { accountId }, query, headers }) {
        await readAccount(accountId);
        const page = await selectPage(payments, eq(payments.accountId, accountId), query);
        return mapPage(page, (payment) => showPayment(presentPayment(payment), headers));
      },
    }),
    route({
      id: "cancelPayment",
      method: "POST",
      path: "/payments/{paymentId}/cancel",
      summary: "Cancel a waiting payment",
      description:
        "For one that requires action. Read the `status`: the customer may have paid first.",
      answer: paymentAnswer,
      accountOf,
      async handle({ params, caller, headers }) {
        const accountId = await accountOf(params);
        await claimKey(caller);
        return showPayment(await abandonPayment(accountId, params), headers);
      },
    }),
  ],
};
