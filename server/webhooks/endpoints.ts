import { randomBytes } from "node:crypto";
import { desc, eq } from "drizzle-orm";
import { z } from "zod";
import { webhookEndpoints } from "../../db/schema/outbox";
import { invalidField, notFound } from "../domain/refusal";
import { lineSchema } from "../domain/text";
import { db, type Queryable } from "../platform/database";
import { newId } from "../platform/ids";
import {
  namesPrivateAddress,
  PRIVATE_ADDRESS_MESSAGE,
  privateAddressesAllowed,
} from "./private-address";

export type WebhookEndpoint = typeof webhookEndpoints.$inferSelect;

const urlSchema = lineSchema(2000).refine((text) => {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && !url.username && !url.password;
}, "Enter an http:// or https:// address, without a user name or password.");

export const createEndpointSchema = z.strictObject({ url: urlSchema });
export const updateEndpointSchema = z
  .strictObject({ url: urlSchema, enabled: z.boolean() })
  .partial();

function refusePrivate(url: string): void {
  if (!privateAddressesAllowed() && namesPrivateAddress(new URL(url)))
    throw invalidField("url", PRIVATE_ADDRESS_MESSAGE);
}

function found([endpoint]: WebhookEndpoint[]): WebhookEndpoint {
  if (!endpoint) throw notFound("webhook endpoint");
  return endpoint;
}

export async function createEndpoint(
  { url }: z.output<typeof createEndpointSchema>,
  tx: Queryable = db(),
): Promise<WebhookEndpoint> {
  refusePrivate(url);
  const secret = `whsec_${randomBytes(32).toString("base64")}`;
  const endpoint = { id: newId("whe"), url, secret };
  return found(await tx.insert(webhookEndpoints).values(endpoint).returning());
}

export async function getEndpoint(id: string): Promise<WebhookEndpoint> {
  return found(await db().select().from(webhookEndpoints).where(eq(webhookEndpoints.id, id)));
}

export function listEndpoints(): Promise<WebhookEndpoint[]> {
  return db().select().from(webhookEndpoints).orderBy(desc(webhookEndpoints.seq));
}

export async function updateEndpoint(
  id: string,
  changes: z.output<typeof updateEndpointSchema>,
  tx: Queryable = db(),
): Promise<WebhookEndpoint> {
  if (changes.url) refusePrivate(changes.url);
  const update = tx.update(webhookEndpoints).set({ ...changes, id });
  return found(await update.where(eq(webhookEndpoints.id, id)).returning());
}

/** Its deliveries go with it. */
export async function deleteEndpoint(id: string, tx: Queryable = db()): Promise<WebhookEndpoint> {
  return found(await tx.delete(webhookEndpoints).where(eq(webhookEndpoints.id, id)).returning());
}
