import { eq } from "drizzle-orm";
import { webhookDeliveries, webhookEndpoints } from "../../db/schema/outbox";
import type { WebhookType } from "../domain/messages";
import type { Queryable } from "../platform/database";
import { newId } from "../platform/ids";
import { enqueue, type Priority } from "../platform/jobs";
import { insertRows } from "../platform/rows";

export type OutgoingWebhook = { type: WebhookType; timestamp: Date; data: { accountId: string } };

/** Each goes to every enabled endpoint, and only if the transaction commits. */
export async function queueWebhooks(
  tx: Queryable,
  outgoing: OutgoingWebhook[],
  priority?: Priority,
): Promise<void> {
  if (outgoing.length === 0) return;
  // The lock keeps an endpoint that is being deleted from failing a billing transaction.
  const endpoints = await tx
    .select({ id: webhookEndpoints.id })
    .from(webhookEndpoints)
    .where(eq(webhookEndpoints.enabled, true))
    .for("key share");
  const rows = endpoints.flatMap((endpoint) =>
    outgoing.map((event) => ({
      id: newId("msg"),
      endpointId: endpoint.id,
      accountId: event.data.accountId,
      type: event.type,
      body: JSON.stringify(event),
    })),
  );
  await insertRows(tx, webhookDeliveries, rows);
  await enqueue(
    tx,
    rows.map(({ id }) => ({ name: "deliver-webhook", payload: { deliveryId: id }, priority })),
  );
}
