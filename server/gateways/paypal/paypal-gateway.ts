import { HOUR_MS } from "../../domain/calendar";
import type { Gateway, Transport } from "../gateway";
import type { Marketplace } from "../marketplace";
import { amountProblem } from "./amounts";
import { cancel, charge, prepare } from "./charges";
import { connect, type PayPalOptions } from "./connection";
import { readDispute } from "./disputes";
import { readEvent } from "./events";
import { unavailable } from "./failure";
import { lookUpOrder } from "./orders";
import { listRefunds, refund } from "./refunds";
import { sellerOrders } from "./seller-orders";
import { listCharges } from "./transactions";
import { finishSaving, readMethod, removeMethod, saveMethod } from "./vault";

const ORDER_KEY_LIFETIME_MS = 6 * HOUR_MS;

/** With a `transport`, every request goes there and none to PayPal. */
export function createPayPalGateway(
  options: PayPalOptions,
  transport?: Transport,
): Gateway & Marketplace {
  const paypal = connect(options, transport);
  return {
    provider: "paypal",
    keyLifetimeMs: ORDER_KEY_LIFETIME_MS,
    amountProblem,

    prepare: (request) => prepare(paypal, request),
    charge: (request, reference) => charge(paypal, request, reference),
    lookUp: (reference) => lookUpOrder(paypal, { id: reference }),
    cancel: (reference) => cancel(paypal, reference),

    saveMethod: (request) => saveMethod(paypal, request),
    finishSaving: (setupId, reference) => finishSaving(paypal, setupId, reference),
    readMethod: (reference) => readMethod(paypal, reference),
    removeMethod: (reference) => removeMethod(paypal, reference),

    refund: (request) => refund(paypal, request),
    listRefunds: (paid) => listRefunds(paypal, paid),
    readDispute: (reference) => readDispute(paypal, reference),

    readEvent: (rawBody, headers) => readEvent(paypal, options.webhookId, rawBody, headers),
    listCharges: (from, to) => listCharges(paypal, from, to),

    async checkAccess() {
      // A connection of its own, because a token from earlier says nothing about the keys now.
      const failure = await connect(options, transport)(async () => null);
      return failure ? unavailable(failure) : { kind: "ok" };
    },

    ...sellerOrders(paypal, options.clientId),
  };
}
