import { randomUUID } from "node:crypto";
import { z } from "zod";
import { sha256 } from "../../platform/ids";
import { readBody, type Call } from "./calls";
import { sign, SIMULATED_CREDENTIALS } from "./credentials";
import { mustGet, newReference, paypalStore, type Store } from "./records";

const RESOURCE_TYPES = {
  "CHECKOUT.ORDER.APPROVED": "checkout-order",
  "PAYMENT.CAPTURE.COMPLETED": "capture",
  "PAYMENT.CAPTURE.REFUNDED": "refund",
  "PAYMENT.REFUND.FAILED": "refund",
  "VAULT.PAYMENT-TOKEN.CREATED": "payment_token",
  "VAULT.PAYMENT-TOKEN.DELETED": "payment_token",
  "CUSTOMER.DISPUTE.CREATED": "dispute",
  "CUSTOMER.DISPUTE.RESOLVED": "dispute",
} as const;

// Only ever compared, never fetched.
const CERTIFICATE = "https://api.sandbox.paypal.com/v1/notifications/certs/CERT-SIMULATED";
const EVENT_FIELD = '"webhook_event":';

const questionSchema = z.object({
  transmission_id: z.string(),
  transmission_time: z.string(),
  transmission_sig: z.string(),
  webhook_id: z.string(),
});

/** Records an event, queues its delivery, and answers with its id. */
export async function emit(
  store: Store,
  type: keyof typeof RESOURCE_TYPES,
  resource: object,
): Promise<string> {
  const id = `WH-${newReference()}`;
  const body = JSON.stringify({
    id,
    event_version: "1.0",
    create_time: new Date().toISOString(),
    event_type: type,
    resource_type: RESOURCE_TYPES[type],
    resource,
  });
  await store.put("event", id, { body });
  await store.announce(id);
  return id;
}

function signature(transmissionId: string, time: string, webhookId: string, body: string): string {
  return sign([transmissionId, time, webhookId, sha256(body)].join("|"));
}

export async function signEvent(eventId: string): Promise<{ body: string; headers: Headers }> {
  const { body } = await mustGet(paypalStore, "event", eventId);
  const id = randomUUID();
  const time = new Date().toISOString();
  const headers = new Headers({
    "content-type": "application/json",
    "paypal-auth-algo": "SHA256withRSA",
    "paypal-cert-url": CERTIFICATE,
    "paypal-transmission-id": id,
    "paypal-transmission-time": time,
    "paypal-transmission-sig": signature(id, time, SIMULATED_CREDENTIALS.webhookId, body),
  });
  return { body, headers };
}

export async function verifySignature(call: Call): Promise<Response> {
  const asked = readBody(call, questionSchema);
  // The event's own bytes, which the gateway sends as the last field.
  const body = call.text.slice(call.text.indexOf(EVENT_FIELD) + EVENT_FIELD.length, -1);
  const expected = signature(
    asked.transmission_id,
    asked.transmission_time,
    asked.webhook_id,
    body,
  );
  // Comparing digests gives nothing away by its timing.
  const isGenuine = sha256(asked.transmission_sig) === sha256(expected);
  return Response.json({ verification_status: isGenuine ? "SUCCESS" : "FAILURE" });
}
