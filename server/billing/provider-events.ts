import { and, eq } from "drizzle-orm";
import { providerEvents } from "../../db/schema/payments";
import { notFound, Refusal } from "../domain/refusal";
import type { Provider } from "../domain/types";
import type { EventSubject } from "../gateways/gateway";
import { availableProviders, gatewayFor } from "../gateways/registry";
import { db } from "../platform/database";
import { enqueue } from "../platform/jobs";
import { syncSellerOrder } from "./settle-seller-order";
import { syncDispute, syncRefunds } from "./sync-charge";
import { syncMethod } from "./sync-method";
import { syncPayment } from "./sync-payment";

/** Verifies a provider's webhook and queues it, once however often it comes. Answers with its id. */
export async function receiveProviderEvent(
  provider: Provider,
  rawBody: string,
  headers: Headers,
): Promise<string> {
  if (!availableProviders().includes(provider)) throw notFound("provider");
  const event = await (await gatewayFor(provider)).readEvent(rawBody, headers);
  if (event.kind === "refused")
    throw new Refusal("invalid_request", `The webhook was refused: ${event.detail}`);
  if (event.kind === "unavailable")
    throw new Refusal("provider_unavailable", "The webhook cannot be verified just now.");

  const { id, subject } = event;
  if (!subject) return id;
  await db().transaction(async (tx) => {
    const stored = await tx
      .insert(providerEvents)
      .values({ provider, id, subject })
      .onConflictDoNothing()
      .returning({ id: providerEvents.id });
    if (stored.length > 0)
      await enqueue(tx, [{ name: "handle-provider-event", payload: { provider, eventId: id } }]);
  });
  return id;
}

/** An event only says where to look. What counts is the provider's present state, so order does not matter. */
export async function handleProviderEvent(provider: Provider, eventId: string): Promise<void> {
  const thisEvent = and(eq(providerEvents.provider, provider), eq(providerEvents.id, eventId));
  const [event] = await db().select().from(providerEvents).where(thisEvent);
  if (!event || event.handledAt) return;

  const gateway = await gatewayFor(provider);
  const subject = event.subject as EventSubject;
  if (subject.kind === "payment") await syncPayment(gateway, subject);
  if (subject.kind === "payment" && provider === "paypal") await syncSellerOrder(subject.reference);
  if (subject.kind === "method") await syncMethod(gateway, subject.reference);
  if (subject.kind === "refund") await syncRefunds(gateway, subject.chargeReference);
  if (subject.kind === "dispute") await syncDispute(gateway, subject.reference);
  await db().update(providerEvents).set({ handledAt: new Date() }).where(thisEvent);
}
