import { eq } from "drizzle-orm";
import { z } from "zod";
import { collectedPayments } from "../../../db/schema/fees";
import { requestOrigin } from "../../auth/request-source";
import { COLLECTED_PAYMENT_KINDS, COLLECTED_PAYMENT_STATUSES } from "../../domain/fees";
import { notFound } from "../../domain/refusal";
import { findCollected } from "../../fees/collected-payments";
import {
  createSellerOrder,
  createSellerOrderSchema,
} from "../../operations/fees/create-seller-order";
import {
  previewCollectedPayment,
  reportCollectedPayment,
  reportCollectedPaymentSchema,
} from "../../operations/fees/report-collected-payment";
import { db } from "../../platform/database";
import { instant, money } from "../answers/values";
import { type Resource, route } from "../route";

const feeAnswer = z.object({ id: z.string(), fee: money });

const collectedPaymentAnswer = feeAnswer
  .extend({
    status: z.enum(COLLECTED_PAYMENT_STATUSES).describe("A reported payment is `captured`."),
    reference: z.string(),
    eventType: z.string(),
    kind: z.enum(COLLECTED_PAYMENT_KINDS),
    amount: money,
    currency: z.string(),
    occurredAt: instant.nullable().describe("Null until it is captured."),
    invoiceId: z.string().nullable().describe("The fee invoice that lists it."),
  })
  .meta({ id: "CollectedPayment", description: "A payment to an account by its own customer." });

const EXAMPLE = {
  reference: "booking-1042",
  eventType: "Demo call",
  kind: "scheduling",
  amount: 10000,
  currency: "USD",
};

export const collectedPaymentRoutes: Resource = {
  name: "Collected payments",
  description:
    "What an account takes from its own customers through PayPal. Your fees are listed on a monthly invoice.",
  routes: [
    route({
      id: "reportCollectedPayment",
      method: "POST",
      path: "/accounts/{accountId}/collected-payments",
      summary: "Report a payment",
      description: "For an order that your app made itself. A preview gives the fee to put on it.",
      body: reportCollectedPaymentSchema,
      example: EXAMPLE,
      answer: feeAnswer,
      creates: true,
      preview: {
        answer: feeAnswer.omit({ id: true }),
        handle: ({ params, body }) => previewCollectedPayment(params.accountId, body),
      },
      handle: ({ params, body, caller }) => reportCollectedPayment(params.accountId, body, caller),
    }),
    route({
      id: "createCollectedPaymentOrder",
      method: "POST",
      path: "/accounts/{accountId}/collected-payments/orders",
      summary: "Create a PayPal order",
      description:
        "Payable to the account's `paypalMerchantId`. Send the buyer to `approvalUrl`. Perseat captures the order, and counts it from then on.",
      body: createSellerOrderSchema,
      example: {
        ...EXAMPLE,
        returnUrl: "https://app.example/bookings/1042/paid",
        cancelUrl: "https://app.example/bookings/1042",
      },
      answer: feeAnswer.extend({ approvalUrl: z.string() }),
      creates: true,
      handle: ({ params, body, caller, headers }) =>
        createSellerOrder(params.accountId, { ...body, origin: requestOrigin(headers) }, caller),
    }),
    route({
      id: "getCollectedPayment",
      method: "GET",
      path: "/accounts/{accountId}/collected-payments/{collectedPaymentId}",
      summary: "Read a payment",
      description: "Deliver what was bought only once its `status` is `captured`.",
      answer: collectedPaymentAnswer,
      async handle({ params: { accountId, collectedPaymentId } }) {
        const found = await findCollected(
          db(),
          eq(collectedPayments.accountId, accountId),
          eq(collectedPayments.id, collectedPaymentId),
        );
        if (!found) throw notFound("payment");
        return { ...found.payment, status: found.order?.status ?? "captured" };
      },
    }),
  ],
};
