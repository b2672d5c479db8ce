import { readBehavior, setBehavior } from "../behavior";
import type { Simulator } from "../simulator";
import { approve } from "./buyer";
import { closeDispute, openDispute } from "./disputes";
import { signEvent } from "./events";
import { DEMO_BUYER, mustGet, paypalStore } from "./records";
import { failRefund, makeRefund } from "./refunds";
import { handle } from "./router";
import { endAgreement } from "./vault";

export const paypalSimulator: Simulator = {
  provider: "paypal",
  handle,

  setBehavior: (reference, behavior, times) => setBehavior(paypalStore, reference, behavior, times),
  readBehavior: (reference) => readBehavior(paypalStore, reference),
  cancelMethod: (reference, options) =>
    paypalStore.atomically(async (store) =>
      endAgreement(store, await mustGet(store, "agreement", reference), options?.silently),
    ),
  // A buyer who backs out leaves no trace at PayPal: the order goes on waiting.
  actAsCustomer: async (reference, answer) =>
    answer === "approve" ? approve(reference, DEMO_BUYER) : [],

  async listCharges(accountId) {
    const captures = await paypalStore.list("capture", { parent: accountId });
    return captures.map(({ seq, data: { id, customId, amount, currency, refunded, last4 } }) => ({
      reference: id,
      paymentId: customId ?? null,
      amount,
      currency,
      refunded,
      last4,
      seq,
    }));
  },
  refundInDashboard: (captureId, amount) =>
    paypalStore.atomically(async (store) => {
      const capture = await mustGet(store, "capture", captureId);
      return [(await makeRefund(store, capture, amount)).eventId];
    }),
  failRefund: (refundId) => paypalStore.atomically((store) => failRefund(store, refundId)),
  openDispute: (captureId) => paypalStore.atomically((store) => openDispute(store, captureId)),
  closeDispute: (captureId, outcome) =>
    paypalStore.atomically((store) => closeDispute(store, captureId, outcome)),

  forgetKeys: () => paypalStore.removeAll("key"),
  signEvent,
};
