import type Stripe from "stripe";
import type { MethodDetails } from "../../domain/types";
import type { MethodOutcome, Unavailable } from "../gateway";
import { expectObject, idOf } from "./client";
import { isMissing, isRejection, unavailable } from "./failures";

const ACCEPTED_BRANDS = ["visa", "mastercard", "amex", "discover", "jcb"];

export function isAccepted(card: MethodDetails | null): card is MethodDetails {
  return card !== null && ACCEPTED_BRANDS.includes(card.brand);
}

export function looksLikeToken(token: string): boolean {
  return /^\w{1,255}$/.test(token);
}

/** `customerReference` is for a card that is about to be attached. */
export function toCard(
  method: string | Stripe.PaymentMethod | null,
  customerReference: string | null = null,
): MethodDetails | null {
  if (typeof method === "string" || !method?.card) return null;
  const { card, billing_details: billing } = method;
  return {
    provider: "stripe",
    reference: method.id,
    customerReference: idOf(method.customer) ?? customerReference,
    fingerprint: card.fingerprint ?? null,
    brand: card.brand,
    last4: card.last4,
    expMonth: card.exp_month,
    expYear: card.exp_year,
    owner: billing.name,
    country: billing.address?.country ?? null,
    postalCode: billing.address?.postal_code ?? null,
  };
}

export async function readCard(stripe: Stripe, reference: string): Promise<MethodOutcome> {
  try {
    const found = await stripe.paymentMethods.retrieve(reference);
    const method = toCard(expectObject("payment_method", found));
    return method?.customerReference ? { kind: "found", method } : { kind: "gone" };
  } catch (error) {
    return isMissing(error) ? { kind: "gone" } : unavailable(error);
  }
}

export async function removeCard(
  stripe: Stripe,
  reference: string,
): Promise<{ kind: "gone" } | Unavailable> {
  try {
    expectObject("payment_method", await stripe.paymentMethods.detach(reference));
    return { kind: "gone" };
  } catch (error) {
    const wasGone = isRejection(error) && (await readCard(stripe, reference)).kind === "gone";
    return wasGone ? { kind: "gone" } : unavailable(error);
  }
}
