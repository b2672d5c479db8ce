import { z } from "zod";
import {
  ApiRefusal,
  found,
  moneySchema,
  once,
  readBody,
  readMoney,
  type Answer,
  type Call,
} from "./calls";
import { emit } from "./events";
import { mustGet, newReference, type Capture, type Refund, type Store } from "./records";
import { refundJson } from "./wire";

const refundSchema = z.object({ amount: moneySchema, custom_id: z.string().optional() });

export async function refundCapture(call: Call): Promise<Answer> {
  const { store } = call;
  const body = readBody(call, refundSchema);
  const create = async () => {
    const capture = found(await store.get("capture", call.id));
    if (body.amount.currency_code !== capture.currency)
      throw new ApiRefusal(422, "REFUND_CAPTURE_CURRENCY_MISMATCH");
    const { refund } = await makeRefund(store, capture, readMoney(body.amount), body.custom_id);
    return { id: refund.id, json: refundJson(refund) };
  };
  return once(call, create, async (id) => refundJson(found(await store.get("refund", id))));
}

export async function makeRefund(
  store: Store,
  capture: Capture,
  amount: number,
  customId = capture.customId,
): Promise<{ refund: Refund; eventId: string }> {
  const remaining = capture.amount - capture.refunded;
  if (capture.disputed) throw new ApiRefusal(422, "REFUND_NOT_PERMITTED_DUE_TO_CHARGEBACK");
  if (remaining === 0) throw new ApiRefusal(422, "CAPTURE_FULLY_REFUNDED");
  if (amount > remaining) throw new ApiRefusal(422, "REFUND_AMOUNT_EXCEEDED");

  const refund: Refund = {
    id: newReference(),
    captureId: capture.id,
    status: "COMPLETED",
    amount,
    currency: capture.currency,
    customId,
    createdAt: new Date().toISOString(),
  };
  await store.put("refund", refund.id, refund, capture.id);
  await store.put("capture", capture.id, { ...capture, refunded: capture.refunded + amount });
  return { refund, eventId: await emit(store, "PAYMENT.CAPTURE.REFUNDED", refundJson(refund)) };
}

export async function failRefund(store: Store, refundId: string): Promise<string[]> {
  const refund = await mustGet(store, "refund", refundId);
  if (refund.status === "FAILED") return [];
  const capture = await mustGet(store, "capture", refund.captureId);
  const failed: Refund = { ...refund, status: "FAILED" };
  await store.put("refund", refund.id, failed);
  await store.put("capture", capture.id, {
    ...capture,
    refunded: capture.refunded - refund.amount,
  });
  return [await emit(store, "PAYMENT.REFUND.FAILED", refundJson(failed))];
}
