import { agreementLast4 } from "../../gateways/paypal/answers";
import { readBehavior, spendBehavior } from "../behavior";
import type { Behavior } from "../simulator";
import { ApiRefusal, found, once, type Answer, type Call, type Ending } from "./calls";
import { emit } from "./events";
import { readNewOrder } from "./new-order";
import {
  DEMO_BUYER,
  newReference,
  type Agreement,
  type Capture,
  type Customer,
  type Order,
  type Store,
} from "./records";
import { makeAgreement } from "./vault";
import { agreementJson, captureJson, orderJson } from "./wire";

const REFUSALS: Partial<Record<Behavior, Ending>> = {
  decline: { declined: "INSTRUMENT_DECLINED" },
  decline_for_good: { declined: "PAYER_ACCOUNT_LOCKED_OR_CLOSED" },
  unreachable: "unreachable",
};

export async function createOrder(call: Call): Promise<Answer> {
  const { store } = call;
  const order = readNewOrder(call);
  const create = async () => {
    if (!order.vaultId) return awaitBuyer(store, order);
    const { id, email } = await payingAgreement(store, order.vaultId);
    const behavior = await spendBehavior(store, id);
    if (behavior === "require_authentication") return awaitBuyer(store, order);
    return pay(store, { ...order, email }, behavior);
  };
  return once(call, create, (id) => presentOrder(store, id));
}

export async function captureOrder(call: Call): Promise<Answer> {
  const { store } = call;
  const capture = async () => {
    const order = found(await store.get("order", call.id));
    if (order.status === "COMPLETED") throw new ApiRefusal(422, "ORDER_ALREADY_CAPTURED");
    if (order.status !== "APPROVED") throw new ApiRefusal(422, "ORDER_NOT_APPROVED");
    if (order.vaultId) await payingAgreement(store, order.vaultId);
    // With no agreement yet, a behavior can be set on the order itself.
    const subject = order.vaultId ?? order.id;
    const wasAnswered = (await readBehavior(store, subject)) === "require_authentication";
    return pay(store, order, wasAnswered ? "succeed" : await spendBehavior(store, subject));
  };
  return once(call, capture, (id) => presentOrder(store, id));
}

export async function showOrder({ store, id }: Call): Promise<Answer> {
  return Response.json(await presentOrder(store, id));
}

async function presentOrder(store: Store, id: string): Promise<object> {
  const order = found(await store.get("order", id));
  if (!order.captureId) return orderJson(order);
  const capture = found(await store.get("capture", order.captureId));
  const refunds = await store.list("refund", { parent: capture.id });
  return orderJson(
    order,
    capture,
    refunds.map(({ data }) => data),
  );
}

async function payingAgreement(store: Store, vaultId: string): Promise<Agreement> {
  const agreement = await store.get("agreement", vaultId);
  if (!agreement) throw new ApiRefusal(422, "BILLING_AGREEMENT_NOT_FOUND");
  if (agreement.cancelled) throw new ApiRefusal(422, "AGREEMENT_ALREADY_CANCELLED");
  return agreement;
}

async function awaitBuyer(store: Store, order: Order): Promise<Ending> {
  await store.put("order", order.id, order);
  return { id: order.id, json: orderJson(order) };
}

async function vaultBuyer(store: Store, order: Order, customer: Customer): Promise<string> {
  const agreement = await makeAgreement(store, customer, order.email ?? DEMO_BUYER);
  await emit(store, "VAULT.PAYMENT-TOKEN.CREATED", {
    ...agreementJson(agreement),
    metadata: { order_id: order.id },
  });
  return agreement.id;
}

async function pay(store: Store, order: Order, behavior: Behavior): Promise<Ending> {
  const refusal = REFUSALS[behavior];
  if (refusal) return refusal;

  const vault = order.vault && {
    ...order.vault,
    id: await vaultBuyer(store, order, order.vault.customer),
  };
  const { id, amount, currency, customId, invoiceId, seller } = order;
  const capture: Capture = {
    id: newReference(),
    orderId: id,
    amount,
    currency,
    customId,
    invoiceId,
    seller,
    last4: agreementLast4(order.vaultId ?? vault?.id ?? id),
    refunded: 0,
    disputed: false,
    createdAt: new Date().toISOString(),
  };
  const paid: Order = { ...order, status: "COMPLETED", vault, captureId: capture.id };
  await store.put("order", id, paid);
  await store.put("capture", capture.id, capture, seller ? null : order.referenceId);
  await emit(store, "PAYMENT.CAPTURE.COMPLETED", captureJson(capture));
  return { id, json: orderJson(paid, capture), answerIsLost: behavior === "charge_then_drop" };
}
