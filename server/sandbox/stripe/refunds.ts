import { ApiError, find } from "./api-error";
import { emit, newRecord, saveCharge, type Charge, type Refund, type Store } from "./records";
import { chargeJson, refundJson } from "./wire";

async function checkRefundable(store: Store, charge: Charge, amount: number): Promise<void> {
  if (charge.dispute && (await find(store, "dispute", charge.dispute)).status !== "won")
    throw new ApiError("This charge is disputed.", { code: "charge_disputed" });
  if (charge.refunded === charge.amount)
    throw new ApiError("This charge is already refunded.", { code: "charge_already_refunded" });
  if (!Number.isInteger(amount) || amount < 1 || amount > charge.amount - charge.refunded)
    throw new ApiError("The amount is not within what is left to refund.", { param: "amount" });
}

/** `refund` is what the caller is told, which on some test cards is out of date at once. */
export async function createRefund(
  store: Store,
  charge: Charge,
  amount: number,
  metadata: Refund["metadata"],
): Promise<{ refund: Refund; events: string[] }> {
  await checkRefundable(store, charge, amount);
  const { afterwards } = charge.card.quirks;
  const { id, currency, intent } = charge;
  const base = { ...newRecord("re"), amount, currency, charge: id, intent, metadata };
  const settled: Refund = { ...base, status: "succeeded" };
  const refund: Refund = afterwards === "slow_refund" ? { ...base, status: "pending" } : settled;
  const refunded = { ...charge, refunded: charge.refunded + amount };
  await saveCharge(store, refunded);
  await store.put("refund", settled.id, settled, id);

  const events = [
    await emit(store, "refund.created", refundJson(refund)),
    await emit(store, "charge.refunded", chargeJson(refunded)),
  ];
  if (afterwards === "slow_refund")
    events.push(await emit(store, "refund.updated", refundJson(settled)));
  if (afterwards === "failed_refund") events.push(...(await failRefund(store, refund.id)));
  return { refund, events };
}

export async function failRefund(store: Store, id: string): Promise<string[]> {
  const earlier = await find(store, "refund", id);
  if (earlier.status === "failed") return [];
  const refund: Refund = { ...earlier, status: "failed" };
  const charge = await find(store, "charge", refund.charge);
  await saveCharge(store, { ...charge, refunded: charge.refunded - refund.amount });
  await store.put("refund", id, refund, charge.id);
  return [await emit(store, "refund.failed", refundJson(refund))];
}
