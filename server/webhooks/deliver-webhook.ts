import { and, eq, ne, sql } from "drizzle-orm";
import { webhookDeliveries as deliveries, webhookEndpoints } from "../../db/schema/outbox";
import { DAY_MS, HOUR_MS } from "../domain/calendar";
import { notFound } from "../domain/refusal";
import { db, type Queryable } from "../platform/database";
import { enqueue } from "../platform/jobs";
import { postWebhook } from "./post-webhook";

const FIRST_RETRY_MS = 5000;
const LONGEST_WAIT_MS = 6 * HOUR_MS;
const RETRY_WINDOW_MS = 3 * DAY_MS;

type Status = (typeof deliveries.$inferSelect)["status"];

/** The wait after a failed try, or null when three days have passed since the event. */
export function retryDelayMs(earlierTries: number, ageMs: number): number | null {
  if (ageMs >= RETRY_WINDOW_MS) return null;
  return Math.min(FIRST_RETRY_MS * 4 ** earlierTries, LONGEST_WAIT_MS, RETRY_WINDOW_MS - ageMs);
}

/** One try. A failure is recorded, and queues the next. */
export async function deliverWebhook(deliveryId: string): Promise<void> {
  const delivery = await findDelivery(deliveryId);
  if (delivery?.status !== "pending") return;
  if (!delivery.enabled) return record(db(), deliveryId, "The endpoint is disabled.", "failed");

  const error = await postWebhook(delivery);
  if (!error) return record(db(), deliveryId, null, "delivered");

  const delayMs = retryDelayMs(delivery.attempts, Date.now() - delivery.createdAt.getTime());
  if (delayMs === null) return record(db(), deliveryId, error, "failed");
  await db().transaction(async (tx) => {
    await record(tx, deliveryId, error);
    await enqueue(tx, [{ name: "deliver-webhook", payload: { deliveryId }, delayMs }]);
  });
}

/** Sends it once more, now, under the same id. Answers with what went wrong, or null. */
export async function replayWebhook(deliveryId: string): Promise<string | null> {
  const delivery = await findDelivery(deliveryId);
  if (!delivery) throw notFound("webhook delivery");
  const error = await postWebhook(delivery);
  await record(db(), deliveryId, error, error ? undefined : "delivered");
  return error;
}

async function findDelivery(deliveryId: string) {
  const { id, body, status, attempts, createdAt } = deliveries;
  const { url, secret, enabled } = webhookEndpoints;
  const [delivery] = await db()
    .select({ id, body, status, attempts, createdAt, url, secret, enabled })
    .from(deliveries)
    .innerJoin(webhookEndpoints, eq(webhookEndpoints.id, deliveries.endpointId))
    .where(eq(deliveries.id, deliveryId));
  return delivery;
}

async function record(
  tx: Queryable,
  deliveryId: string,
  lastError: string | null,
  status?: Status,
): Promise<void> {
  // A replay may have got through while this try was under way.
  const unlessDelivered = status === "failed" ? ne(deliveries.status, "delivered") : undefined;
  await tx
    .update(deliveries)
    .set({ status, lastError, attempts: sql`${deliveries.attempts} + 1` })
    .where(and(eq(deliveries.id, deliveryId), unlessDelivered));
}
