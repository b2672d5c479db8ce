import { z } from "zod";
import { MINUTE_MS } from "../../domain/calendar";
import type { EventOutcome, EventSubject } from "../gateway";
import { callEndpoint, type Connection } from "./connection";
import { parseJson, unavailable } from "./failure";

const TOLERANCE_MS = 5 * MINUTE_MS;
const PAYPAL_CERTIFICATE = /^https:\/\/api(-m)?(\.sandbox)?\.paypal\.com\//;

const text = z.string().optional();
const eventSchema = z.object({
  id: z.string().min(1),
  event_type: z.string(),
  resource: z.unknown(),
});
const resourceSchema = z.object({
  id: text,
  order_id: text,
  dispute_id: text,
  custom_id: text,
  purchase_units: z.array(z.object({ custom_id: text })).optional(),
  supplementary_data: z.object({ related_ids: z.object({ order_id: text }).optional() }).optional(),
  metadata: z.object({ order_id: text }).optional(),
  customer: z.object({ merchant_customer_id: text }).optional(),
  links: z.array(z.object({ rel: z.string(), href: z.string() })).optional(),
});
type Resource = z.infer<typeof resourceSchema>;
const verdictSchema = z.object({ verification_status: z.string() });

export async function readEvent(
  paypal: Connection,
  webhookId: string,
  rawBody: string,
  headers: Headers,
): Promise<EventOutcome> {
  const signature = {
    auth_algo: headers.get("paypal-auth-algo") ?? "",
    cert_url: headers.get("paypal-cert-url") ?? "",
    transmission_id: headers.get("paypal-transmission-id") ?? "",
    transmission_sig: headers.get("paypal-transmission-sig") ?? "",
    transmission_time: headers.get("paypal-transmission-time") ?? "",
  };
  if (Object.values(signature).includes("")) return refused("The event is not signed.");
  if (!PAYPAL_CERTIFICATE.test(signature.cert_url))
    return refused("The event's certificate is not PayPal's.");
  const isFresh = Math.abs(Date.now() - Date.parse(signature.transmission_time)) <= TOLERANCE_MS;
  if (!isFresh) return refused("The event was not signed within the last five minutes.");
  const event = eventSchema.safeParse(parseJson(rawBody)).data;
  if (!event) return refused("The body is not a PayPal event.");

  // The signature covers the exact bytes, so they are spliced in. Having parsed as one JSON
  // object, they cannot add fields of their own to the question.
  const fields = JSON.stringify({ ...signature, webhook_id: webhookId }).slice(0, -1);
  const question = `${fields},"webhook_event":${rawBody}}`;
  const verdict = await paypal(async (client) => {
    const answer = await callEndpoint(
      client,
      "/v1/notifications/verify-webhook-signature",
      question,
    );
    return verdictSchema.parse(answer).verification_status;
  });
  if (typeof verdict !== "string" && verdict.status !== 400) return unavailable(verdict);
  if (verdict !== "SUCCESS") return refused("PayPal did not sign this event.");

  const resource = resourceSchema.safeParse(event.resource).data ?? {};
  return { kind: "verified", id: event.id, subject: subjectOf(event.event_type, resource) };
}

function refused(detail: string): EventOutcome {
  return { kind: "refused", detail };
}

function subjectOf(type: string, resource: Resource): EventSubject | null {
  const { id, dispute_id: disputeId } = resource;
  if (/^PAYMENT\.(REFUND\.|CAPTURE\.(REFUNDED|REVERSED))/.test(type)) {
    const chargeReference = resource.links
      ?.find(({ rel }) => rel === "up")
      ?.href.split("/")
      .pop();
    return chargeReference ? { kind: "refund", chargeReference, reference: id ?? null } : null;
  }
  if (type.startsWith("PAYMENT.CAPTURE."))
    return payment(resource.supplementary_data?.related_ids?.order_id, resource.custom_id);
  if (/^CHECKOUT\.(ORDER|PAYMENT-APPROVAL)\./.test(type))
    return payment(resource.order_id ?? id, resource.purchase_units?.[0]?.custom_id);
  if (type === "VAULT.PAYMENT-TOKEN.CREATED" && id)
    return {
      kind: "late_method",
      reference: id,
      paymentReference: resource.metadata?.order_id ?? null,
      accountId: resource.customer?.merchant_customer_id ?? null,
    };
  if (type.startsWith("VAULT.PAYMENT-TOKEN.DELET") && id) return { kind: "method", reference: id };
  if (type.startsWith("CUSTOMER.DISPUTE.") && disputeId)
    return { kind: "dispute", reference: disputeId };
  return null;
}

function payment(reference?: string, paymentId?: string): EventSubject | null {
  return reference ? { kind: "payment", reference, paymentId: paymentId ?? null } : null;
}
