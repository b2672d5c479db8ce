import { found, type Answer, type Call } from "./calls";
import { emit } from "./events";
import { mustGet, type Dispute, type Store } from "./records";
import { disputeJson } from "./wire";

function disputeId(captureId: string): string {
  return `PP-D-${captureId}`;
}

export async function openDispute(store: Store, captureId: string): Promise<string[]> {
  const capture = await mustGet(store, "capture", captureId);
  if (capture.disputed) return [];
  const dispute: Dispute = {
    id: disputeId(captureId),
    captureId,
    amount: capture.amount - capture.refunded,
    currency: capture.currency,
    outcome: null,
  };
  await store.put("dispute", dispute.id, dispute);
  await store.put("capture", captureId, { ...capture, disputed: true });
  return [await emit(store, "CUSTOMER.DISPUTE.CREATED", disputeJson(dispute))];
}

export async function closeDispute(
  store: Store,
  captureId: string,
  outcome: "won" | "lost",
): Promise<string[]> {
  const capture = await mustGet(store, "capture", captureId);
  const dispute = { ...(await mustGet(store, "dispute", disputeId(captureId))), outcome };
  await store.put("dispute", dispute.id, dispute);
  await store.put("capture", captureId, { ...capture, disputed: outcome === "lost" });
  return [await emit(store, "CUSTOMER.DISPUTE.RESOLVED", disputeJson(dispute))];
}

export async function showDispute({ store, id }: Call): Promise<Answer> {
  return Response.json(disputeJson(found(await store.get("dispute", id))));
}
