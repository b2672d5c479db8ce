import Stripe from "stripe";
import type { EventOutcome, EventSubject } from "../gateway";
import { idOf } from "./client";

export async function readEvent(
  webhookSecret: string,
  rawBody: string,
  headers: Headers,
): Promise<EventOutcome> {
  if (!webhookSecret) return { kind: "unavailable", detail: "STRIPE_WEBHOOK_SECRET is not set" };
  const signature = headers.get("stripe-signature");
  if (!signature) return { kind: "refused", detail: "The Stripe-Signature header is missing." };
  try {
    const event = await Stripe.webhooks.constructEventAsync(rawBody, signature, webhookSecret);
    return { kind: "verified", id: event.id, subject: subjectOf(event) };
  } catch (error) {
    const detail =
      error instanceof Stripe.errors.StripeSignatureVerificationError
        ? "The signature is wrong, or more than five minutes old."
        : "The body is not a Stripe event.";
    return { kind: "refused", detail };
  }
}

function subjectOf({ type, data: { object } }: Stripe.Event): EventSubject | null {
  switch (object.object) {
    case "payment_intent":
      return {
        kind: "payment",
        reference: object.id,
        paymentId: object.metadata.paymentId ?? null,
      };
    case "payment_method":
      return { kind: "method", reference: object.id };
    case "dispute":
      return { kind: "dispute", reference: object.id };
    case "charge":
      return type === "charge.refunded"
        ? { kind: "refund", chargeReference: object.id, reference: idOf(object.payment_intent) }
        : null;
    case "refund": {
      const chargeReference = idOf(object.charge);
      const reference = idOf(object.payment_intent);
      return chargeReference ? { kind: "refund", chargeReference, reference } : null;
    }
    default:
      return null;
  }
}
