import { DAY_MS } from "../../domain/calendar";
import type { RateLimit } from "../../platform/settings";
import type { Found, Gateway, Transport } from "../gateway";
import { amountProblem } from "./amounts";
import { readCard, removeCard } from "./cards";
import { cancel, charge, lookUp } from "./charges";
import { createClient, expectObject } from "./client";
import { readEvent } from "./events";
import { unavailable } from "./failures";
import { prepareCharge } from "./prepare-charge";
import { listCharges, readDispute } from "./records";
import { listRefunds, refund } from "./refunds";
import { finishSavingCard, saveCard } from "./save-card";

export function createStripeGateway(
  keys: { secretKey: string; webhookSecret: string; rateLimit?: RateLimit },
  transport?: Transport,
): Gateway {
  const stripe = createClient(keys, transport);
  return {
    provider: "stripe",
    keyLifetimeMs: DAY_MS,
    amountProblem,

    prepare: (request) => prepareCharge(stripe, request),
    charge: (request, reference) => charge(stripe, request, reference),
    lookUp: (reference) => lookUp(stripe, reference),
    cancel: (reference) => cancel(stripe, reference),

    saveMethod: (request) => saveCard(stripe, request),
    finishSaving: (setupId, reference) => finishSavingCard(stripe, setupId, reference),
    readMethod: (reference) => readCard(stripe, reference),
    removeMethod: (reference) => removeCard(stripe, reference),

    refund: (request) => refund(stripe, request),
    listRefunds: (paid) => found(listRefunds(stripe, paid)),
    readDispute: (reference) => found(readDispute(stripe, reference)),

    readEvent: (rawBody, headers) => readEvent(keys.webhookSecret, rawBody, headers),
    listCharges: (from, to) => found(listCharges(stripe, from, to)),
    async checkAccess() {
      try {
        expectObject("list", await stripe.refunds.list({ limit: 1 }));
        return { kind: "ok" };
      } catch (error) {
        return unavailable(error);
      }
    },
  };
}

function found<T>(reading: Promise<T>): Promise<Found<T>> {
  return reading.then((value) => ({ kind: "found", value }), unavailable);
}
