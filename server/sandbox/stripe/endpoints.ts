import type { Behavior } from "../simulator";
import { ApiError, find } from "./api-error";
import { detachCard } from "./cards";
import { cancelIntent, confirmIntent, createIntent } from "./intents";
import { emit, newRecord, type Card, type Intent, type Money, type Store } from "./records";
import { createRefund } from "./refunds";
import * as wire from "./wire";

/** `id` is the one in the path, if there is one. */
export type Call = { store: Store; id: string; params: URLSearchParams };
/** `behavior` may have the connection fail instead of this reply being sent. */
export type Reply = { body: object; status?: number; behavior?: Behavior };
export type Endpoint = (call: Call) => Promise<Reply>;

function required(params: URLSearchParams, param: string): string {
  const value = params.get(param);
  if (value) return value;
  throw new ApiError(`Missing required param: ${param}.`, { code: "parameter_missing", param });
}

function metadataOf(params: URLSearchParams): Record<string, string> {
  const entries = [...params].filter(([name]) => name.startsWith("metadata["));
  return Object.fromEntries(entries.map(([name, value]) => [name.slice(9, -1), value]));
}

function expandsCard(params: URLSearchParams): boolean {
  return params.get("expand[0]") === "payment_method";
}

function showIntent(params: URLSearchParams, step: { intent: Intent; card: Card }): object {
  return wire.intentJson(step.intent, expandsCard(params) ? step.card : null);
}

async function create({ store, params }: Call, money: Money | null): Promise<Reply> {
  const step = await createIntent(store, {
    money,
    customer: params.get("customer"),
    card: required(params, "payment_method"),
    savesCard: !money || params.has("setup_future_usage"),
    metadata: metadataOf(params),
  });
  return { body: showIntent(params, step) };
}

const retrieve: Endpoint = async ({ store, id, params }) => {
  const intent = await find(store, "intent", id);
  const cardId = expandsCard(params) && intent.card;
  const card = cardId ? await find(store, "payment_method", cardId) : null;
  return { body: wire.intentJson(intent, card) };
};

const confirm: Endpoint = async ({ store, id, params }) => {
  const onSession = !params.has("off_session") && !params.has("error_on_requires_action");
  const { behavior, ...step } = await confirmIntent(store, id, onSession);
  const { error, money } = step.intent;
  if (!error) return { body: showIntent(params, step), behavior };
  const subject = { [money ? "payment_intent" : "setup_intent"]: wire.intentJson(step.intent) };
  return { status: 402, body: { error: { ...error, ...subject } }, behavior };
};

/** The part of Stripe's API that the gateway uses. */
export const ENDPOINTS: Record<string, Endpoint> = {
  "POST /v1/customers": async ({ store, params }) => {
    const customer = {
      ...newRecord("cus"),
      name: params.get("name"),
      metadata: metadataOf(params),
    };
    await store.put("customer", customer.id, customer);
    return { body: wire.customerJson(customer) };
  },

  "GET /v1/payment_methods/:id": async ({ store, id }) => ({
    body: wire.cardJson(await find(store, "payment_method", id)),
  }),
  "POST /v1/payment_methods/:id/detach": async ({ store, id }) => {
    const card = await find(store, "payment_method", id);
    if (!card.customer) throw new ApiError("This PaymentMethod is not attached to a Customer.");
    const body = wire.cardJson(await detachCard(store, card));
    await emit(store, "payment_method.detached", body);
    return { body };
  },

  "POST /v1/setup_intents": (call) => create(call, null),
  "GET /v1/setup_intents/:id": retrieve,
  "POST /v1/setup_intents/:id/confirm": confirm,

  "POST /v1/payment_intents": (call) =>
    create(call, {
      amount: Number(required(call.params, "amount")),
      currency: required(call.params, "currency"),
    }),
  "GET /v1/payment_intents/:id": retrieve,
  "POST /v1/payment_intents/:id/confirm": confirm,
  "POST /v1/payment_intents/:id/cancel": async ({ store, id }) => ({
    body: wire.intentJson(await cancelIntent(store, id)),
  }),
  "POST /v1/payment_intents/:id": async ({ store, id, params }) => {
    const before = await find(store, "intent", id);
    const metadata = { ...before.metadata, ...metadataOf(params) };
    const intent = { ...before, metadata, error: null };
    await store.put("intent", id, intent);
    return { body: wire.intentJson(intent) };
  },

  "POST /v1/refunds": async ({ store, params }) => {
    const charge = await find(store, "charge", required(params, "charge"), "charge");
    const amount = Number(params.get("amount") ?? charge.amount - charge.refunded);
    const { refund } = await createRefund(store, charge, amount, metadataOf(params));
    return { body: wire.refundJson(refund) };
  },
  "GET /v1/refunds": async ({ store, params }) => {
    const refunds = await store.list("refund", { parent: params.get("charge") ?? "" });
    const data = refunds.map((refund) => wire.refundJson(refund.data));
    return { body: wire.listJson("/v1/refunds", data) };
  },

  "GET /v1/charges": async ({ store, params }) => {
    const from = new Date(Number(required(params, "created[gte]")) * 1000);
    const to = new Date((Number(required(params, "created[lte]")) + 1) * 1000);
    const charges = await store.list("charge", { from, to });
    const data = charges.map((charge) => wire.chargeJson(charge.data));
    return { body: wire.listJson("/v1/charges", data) };
  },
  "GET /v1/disputes/:id": async ({ store, id }) => ({
    body: wire.disputeJson(await find(store, "dispute", id)),
  }),
};
