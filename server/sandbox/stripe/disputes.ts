import { ApiError, find } from "./api-error";
import { emit, newRecord, saveCharge, type Dispute, type Store } from "./records";
import { disputeJson } from "./wire";

export async function openDispute(store: Store, chargeId: string): Promise<string[]> {
  const charge = await find(store, "charge", chargeId);
  if (charge.dispute) throw new ApiError("This charge has already been disputed.");
  const dispute: Dispute = {
    ...newRecord("dp"),
    amount: charge.amount,
    currency: charge.currency,
    charge: charge.id,
    intent: charge.intent,
    status: "needs_response",
  };
  await saveCharge(store, { ...charge, dispute: dispute.id });
  await store.put("dispute", dispute.id, dispute);
  return [await emit(store, "charge.dispute.created", disputeJson(dispute))];
}

export async function closeDispute(
  store: Store,
  chargeId: string,
  status: "won" | "lost",
): Promise<string[]> {
  const charge = await find(store, "charge", chargeId);
  const open = charge.dispute ? await store.get("dispute", charge.dispute) : null;
  if (open?.status !== "needs_response") throw new ApiError("This charge has no open dispute.");
  const dispute = { ...open, status };
  await store.put("dispute", dispute.id, dispute);
  return [await emit(store, "charge.dispute.closed", disputeJson(dispute))];
}
