import { eq } from "drizzle-orm";
import { webhookDeliveries, webhookEndpoints } from "../../db/schema/outbox";
import type { WebhookType } from "../domain/webhook-events";
import { newId } from "../platform/ids";
import { jobWrites, type Priority } from "../platform/jobs";
import { inserts } from "../platform/rows";
import { builtOnce, type Statement } from "../platform/statements";

export type OutgoingWebhook = { type: WebhookType; timestamp: Date; data: { accountId: string } };

/** Selects their ids. The lock keeps one that is being deleted from failing a billing transaction. */
export const holdEnabledEndpoints = builtOnce((database) =>
  database
    .select({ id: webhookEndpoints.id })
    .from(webhookEndpoints)
    .where(eq(webhookEndpoints.enabled, true))
    .for("key share"),
);

/** Each goes to every endpoint, and only if the transaction that runs these commits. */
export function webhookWrites(
  endpointIds: string[],
  outgoing: OutgoingWebhook[],
  priority?: Priority,
): Statement[] {
  const rows = endpointIds.flatMap((endpointId) =>
    outgoing.map((event) => ({
      id: newId("msg"),
      endpointId,
      accountId: event.data.accountId,
      type: event.type,
      body: JSON.stringify(event),
    })),
  );
  return [
    ...inserts(webhookDeliveries, rows),
    ...jobWrites(
      rows.map(({ id }) => ({ name: "deliver-webhook", payload: { deliveryId: id }, priority })),
    ),
  ];
}
