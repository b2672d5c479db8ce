import { and, eq, sql } from "drizzle-orm";
import { payments, providerEvents } from "../../db/schema/payments";
import { addDays } from "../domain/calendar";
import { notFound, Refusal } from "../domain/refusal";
import type { Provider } from "../domain/types";
import type { EventSubject } from "../gateways/gateway";
import { isMarketplace } from "../gateways/marketplace";
import { availableProviders, gatewayFor } from "../gateways/registry";
import { db } from "../platform/database";
import { enqueue } from "../platform/jobs";
import { syncSellerOrder } from "./settle-seller-order";
import { syncDispute, syncRefunds } from "./sync-charge";
import { syncLateMethod } from "./sync-late-method";
import { syncMethod } from "./sync-method";
import { syncPayment } from "./sync-payment";

/** A refund or dispute can be announced before its charge is on record. This ends before its job's last try. */
const WAIT_FOR_CHARGE_DAYS = 3;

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

async function hasUnrecordedCharges(provider: Provider): Promise<boolean> {
  const mayHavePaid = sql`${payments.status} in ('pending', 'requires_action')
    and (${payments.callsInDoubt} > 0 or ${payments.status} = 'requires_action')`;
  return (await db().$count(payments, and(eq(payments.provider, provider), mayHavePaid))) > 0;
}

/** An event only says where to look. What counts is the provider's present state, so order does not matter. */
export async function handleProviderEvent(provider: Provider, eventId: string): Promise<void> {
  const thisEvent = and(eq(providerEvents.provider, provider), eq(providerEvents.id, eventId));
  const [event] = await db().select().from(providerEvents).where(thisEvent);
  if (!event || event.handledAt) return;

  const gateway = await gatewayFor(provider);
  const subject = event.subject as EventSubject;
  // Asked first, so that a payment which settles meanwhile is seen either as open or by its charge.
  const mayBeOurs =
    (subject.kind === "refund" || subject.kind === "dispute") &&
    new Date() < addDays(event.receivedAt, WAIT_FOR_CHARGE_DAYS) &&
    (await hasUnrecordedCharges(provider));
  if (subject.kind === "payment") await syncPayment(gateway, subject);
  if (subject.kind === "payment" && isMarketplace(gateway))
    await syncSellerOrder(subject.reference);
  if (subject.kind === "method") await syncMethod(gateway, subject.reference);
  if (subject.kind === "late_method") await syncLateMethod(gateway, subject);
  const unknownCharge =
    (subject.kind === "refund" && !(await syncRefunds(gateway, subject.chargeReference))) ||
    (subject.kind === "dispute" && !(await syncDispute(gateway, subject.reference)));
  if (unknownCharge && mayBeOurs)
    throw new Error("The event waits for open payments, one of which may have made its charge");
  await db().update(providerEvents).set({ handledAt: new Date() }).where(thisEvent);
}
