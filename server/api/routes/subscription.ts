import { readAccount } from "../../billing/with-account";
import { Refusal } from "../../domain/refusal";
import { cancelSubscription } from "../../operations/subscription/cancel-subscription";
import { changeCycle, changeCycleSchema } from "../../operations/subscription/change-cycle";
import {
  changeSeats,
  changeSeatsSchema,
  previewSeats,
} from "../../operations/subscription/change-seats";
import {
  previewPurchase,
  purchaseSubscription,
  purchaseSubscriptionSchema,
} from "../../operations/subscription/purchase-subscription";
import {
  previewRenewalRefund,
  refundRenewal,
  refundRenewalSchema,
} from "../../operations/subscription/refund-renewal";
import {
  previewResumePayment,
  resumePayment,
  resumePaymentSchema,
} from "../../operations/subscription/resume-payment";
import { nextPayment } from "../../views/next-payment";
import { accountAnswer, showAccount } from "../answers/account";
import { nextPaymentAnswer, quoteAnswer, seatsQuoteAnswer } from "../answers/invoice";
import { showCheckout } from "../answers/payment";
import { type Resource, route } from "../route";

export const subscriptionRoutes: Resource = {
  name: "Subscription",
  description: "All of an account's products renew together, on one invoice.",
  routes: [
    route({
      id: "subscribe",
      method: "POST",
      path: "/accounts/{accountId}/subscription",
      summary: "Subscribe",
      description:
        "For an account that is new, paused or lapsed. The instant of payment becomes its billing date, and the method that pays becomes primary.",
      body: purchaseSubscriptionSchema,
      example: {
        cycle: "monthly",
        seats: { meetings: 3 },
        paymentMethod: { provider: "stripe", token: "pm_card_visa" },
      },
      answer: accountAnswer,
      creates: true,
      pays: true,
      preview: {
        answer: quoteAnswer,
        handle: ({ params, body }) => previewPurchase(params.accountId, body),
      },
      handle: async ({ params: { accountId }, body, caller, headers }) =>
        showCheckout(accountId, await purchaseSubscription(accountId, body, caller), headers),
    }),
    route({
      id: "changeSeats",
      method: "PUT",
      path: "/accounts/{accountId}/subscription/seats",
      summary: "Change the seat counts",
      description:
        "Added seats are usable at once and prorated: on the next invoice if monthly, and charged now if annual. Removed seats stay usable until the period ends.",
      body: changeSeatsSchema,
      example: { seats: { meetings: 4 } },
      answer: accountAnswer,
      pays: true,
      preview: {
        answer: seatsQuoteAnswer,
        handle: ({ params, body }) => previewSeats(params.accountId, body),
      },
      handle: async ({ params: { accountId }, body, caller, headers }) =>
        showCheckout(accountId, await changeSeats(accountId, body, caller), headers),
    }),
    route({
      id: "switchCycle",
      method: "PUT",
      path: "/accounts/{accountId}/subscription/cycle",
      summary: "Switch the cycle",
      description: "It costs nothing now, and takes effect at the next renewal.",
      body: changeCycleSchema,
      example: { cycle: "annual" },
      answer: accountAnswer,
      async handle({ params: { accountId }, body, caller }) {
        await changeCycle(accountId, body, caller);
        return showAccount(accountId);
      },
    }),
    route({
      id: "cancelSubscription",
      method: "DELETE",
      path: "/accounts/{accountId}/subscription",
      summary: "Cancel",
      description:
        "It pauses at the end of the period, or at once if the renewal is unpaid. Setting seats again before then takes it back.",
      answer: accountAnswer,
      async handle({ params: { accountId }, body, caller }) {
        await cancelSubscription(accountId, body, caller);
        return showAccount(accountId);
      },
    }),
    route({
      id: "resumePayment",
      method: "POST",
      path: "/accounts/{accountId}/subscription/resume-payment",
      summary: "Pay the unpaid invoice",
      description: "The method that pays becomes primary. The billing date does not move.",
      body: resumePaymentSchema,
      example: { paymentMethod: { provider: "stripe", token: "pm_card_mastercard" } },
      answer: accountAnswer,
      pays: true,
      preview: {
        answer: quoteAnswer,
        handle: ({ params }) => previewResumePayment(params.accountId),
      },
      handle: async ({ params: { accountId }, body, caller, headers }) =>
        showCheckout(accountId, await resumePayment(accountId, body, caller), headers),
    }),
    route({
      id: "refundRenewal",
      method: "POST",
      path: "/accounts/{accountId}/subscription/refund",
      summary: "Refund the renewal",
      description:
        "The administrator's refund, within the catalog's refund window. It returns what was paid for the new period, and pauses at once. The amounts of its preview are negative.",
      body: refundRenewalSchema,
      example: { expectedTotal: -3600 },
      answer: accountAnswer,
      preview: {
        answer: quoteAnswer,
        handle: ({ params }) => previewRenewalRefund(params.accountId),
      },
      async handle({ params: { accountId }, body, caller }) {
        await refundRenewal(accountId, body, caller);
        return showAccount(accountId);
      },
    }),
    route({
      id: "getNextPayment",
      method: "GET",
      path: "/accounts/{accountId}/next-payment",
      summary: "Read the next payment",
      description: "Answers 404 if none is due.",
      answer: nextPaymentAnswer,
      async handle({ params }) {
        const payment = nextPayment(await readAccount(params.accountId));
        if (!payment) throw new Refusal("not_found", "No payment is due.");
        return payment;
      },
    }),
  ],
};
