import { and, eq, isNull, ne } from "drizzle-orm";
import { webhookDeliveries as deliveries } from "../../db/schema/outbox";
import { Refusal } from "../domain/refusal";
import { db } from "../platform/database";
import { replayWebhook } from "./deliver-webhook";

export async function replayDelivery(deliveryId: string): Promise<void> {
  const error = await replayWebhook(deliveryId);
  if (error) throw new Refusal("conflict", `It was not delivered. ${error}`);
}

/** Ends the retries. It can still be replayed from its endpoint's page. */
export async function discardDelivery(deliveryId: string): Promise<void> {
  await db()
    .update(deliveries)
    .set({ status: "failed", discardedAt: new Date() })
    .where(
      and(
        eq(deliveries.id, deliveryId),
        ne(deliveries.status, "delivered"),
        isNull(deliveries.discardedAt),
      ),
    );
}
