import { createHmac } from "node:crypto";
import { fromStripeAmount, toStripeAmount } from "../../gateways/stripe/amounts";
import { readBehavior, setBehavior } from "../behavior";
import type { CardSimulator } from "../simulator";
import { find } from "./api-error";
import { detachCard, renewCard } from "./cards";
import { closeDispute, openDispute } from "./disputes";
import { handleRequest } from "./handle-request";
import { answerChallenge } from "./intents";
import { simulatedStripeKeys } from "./keys";
import { emit, stripeStore, unixNow } from "./records";
import { createRefund, failRefund } from "./refunds";
import { cardJson, eventJson } from "./wire";

export const stripeSimulator: CardSimulator = {
  provider: "stripe",
  handle: handleRequest,

  setBehavior: (card, behavior, times) => setBehavior(stripeStore, card, behavior, times),
  readBehavior: (card) => readBehavior(stripeStore, card),
  renewCard: (card, renewal) => stripeStore.atomically((store) => renewCard(store, card, renewal)),

  cancelMethod: (id, { silently } = {}) =>
    stripeStore.atomically(async (store) => {
      const card = await detachCard(store, await find(store, "payment_method", id));
      return silently ? [] : [await emit(store, "payment_method.detached", cardJson(card))];
    }),

  actAsCustomer: (intent, answer) =>
    stripeStore.atomically(
      async (store) => (await answerChallenge(store, intent, answer === "approve")).events,
    ),

  async listCharges(accountId) {
    const charges = await stripeStore.list("charge", { parent: accountId });
    return charges.map(({ data: charge, seq }) => ({
      reference: charge.id,
      paymentId: charge.metadata.paymentId ?? null,
      amount: fromStripeAmount(charge.amount, charge.currency),
      currency: charge.currency.toUpperCase(),
      refunded: fromStripeAmount(charge.refunded, charge.currency),
      last4: charge.card.last4,
      seq,
    }));
  },

  refundInDashboard: (id, amount) =>
    stripeStore.atomically(async (store) => {
      const charge = await find(store, "charge", id);
      const onWire = toStripeAmount(amount, charge.currency.toUpperCase());
      return (await createRefund(store, charge, onWire, {})).events;
    }),
  failRefund: (refund) => stripeStore.atomically((store) => failRefund(store, refund)),
  openDispute: (charge) => stripeStore.atomically((store) => openDispute(store, charge)),
  closeDispute: (charge, outcome) =>
    stripeStore.atomically((store) => closeDispute(store, charge, outcome)),

  forgetKeys: () => stripeStore.removeAll("key"),

  async signEvent(eventId) {
    const body = JSON.stringify(eventJson(await find(stripeStore, "event", eventId)));
    const time = unixNow();
    const signature = createHmac("sha256", simulatedStripeKeys().webhookSecret)
      .update(`${time}.${body}`)
      .digest("hex");
    const headers = new Headers({
      "content-type": "application/json",
      "stripe-signature": `t=${time},v1=${signature}`,
    });
    return { body, headers };
  },
};
