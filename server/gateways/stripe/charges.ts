import type Stripe from "stripe";
import { DECLINE_REASONS } from "../../domain/types";
import type { ChargeOutcome, ChargeRequest, Declined } from "../gateway";
import { fromStripeAmount } from "./amounts";
import { toCard } from "./cards";
import { expectObject, idOf, sentOnce, wasReplayed } from "./client";
import { declineFrom, METHOD_GONE, toDeclined } from "./declines";
import { isRejection, moneyFailure, unavailable, unknown } from "./failures";

const expand = ["payment_method"];

// The card is not named here, so an intent that has dropped a declined card cannot be tried again.
function confirmation(request: ChargeRequest): Stripe.PaymentIntentConfirmParams {
  if (request.customerPresent)
    return { return_url: request.returnUrl, use_stripe_sdk: true, expand };
  // Stripe will not store a card during an off-session payment.
  if (request.saveMethod) return { error_on_requires_action: true, expand };
  return { off_session: true, expand };
}

export async function charge(
  stripe: Stripe,
  request: ChargeRequest,
  reference: string | null,
): Promise<ChargeOutcome> {
  if (!reference) return { kind: "unavailable", detail: "The payment has not been prepared" };
  try {
    const options = sentOnce(`${request.paymentId}:confirm`);
    const intent = await stripe.paymentIntents.confirm(reference, confirmation(request), options);
    // A replay is the first answer, and the customer may have acted since.
    if (wasReplayed(intent)) return await lookUp(stripe, reference);
    return await conclude(stripe, expectObject("payment_intent", intent));
  } catch (error) {
    if (!isRejection(error)) return moneyFailure(error);
    // Even a rejection can mean "already paid".
    const present = await lookUp(stripe, reference);
    if (present.kind !== "ready") return present;
    const declined = declineFrom(error);
    return declined ? close(stripe, reference, declined) : unavailable(error);
  }
}

/** A failed look-up is `unknown`, because it says nothing about what the intent has taken. */
export async function lookUp(stripe: Stripe, reference: string): Promise<ChargeOutcome> {
  try {
    return await conclude(stripe, await retrieve(stripe, reference));
  } catch (error) {
    return unknown(error);
  }
}

export async function cancel(stripe: Stripe, reference: string): Promise<ChargeOutcome> {
  try {
    const intent = expectObject("payment_intent", await stripe.paymentIntents.cancel(reference));
    if (intent.status === "canceled") return { kind: "canceled" };
  } catch (error) {
    if (!isRejection(error)) return unknown(error);
  }
  const present = await lookUp(stripe, reference);
  return present.kind === "declined" ? { kind: "canceled" } : present;
}

async function retrieve(stripe: Stripe, reference: string): Promise<Stripe.PaymentIntent> {
  const intent = await stripe.paymentIntents.retrieve(reference, { expand });
  return expectObject("payment_intent", intent);
}

async function conclude(stripe: Stripe, intent: Stripe.PaymentIntent): Promise<ChargeOutcome> {
  if (intent.status !== "requires_payment_method") return toOutcome(intent);
  const error = intent.last_payment_error;
  const declined = notedDecline(intent) ?? (error ? toDeclined(error) : METHOD_GONE);
  return close(stripe, intent.id, declined);
}

/**
 * Anyone with its client secret can still pay a declined intent, so a decline counts only once
 * the intent is canceled. Canceling erases the error, which is therefore noted first.
 */
async function close(
  stripe: Stripe,
  reference: string,
  declined: Declined,
): Promise<ChargeOutcome> {
  const metadata = { declined: declined.reason, forGood: String(declined.forGood) };
  try {
    await stripe.paymentIntents.update(reference, { metadata });
    return toOutcome(expectObject("payment_intent", await stripe.paymentIntents.cancel(reference)));
  } catch (error) {
    if (!isRejection(error)) return unknown(error);
    return retrieve(stripe, reference).then(toOutcome).catch(unknown);
  }
}

function notedDecline({ metadata }: Stripe.PaymentIntent): Declined | null {
  const reason = DECLINE_REASONS.find((known) => known === metadata.declined);
  return reason ? { kind: "declined", reason, forGood: metadata.forGood === "true" } : null;
}

function toOutcome(intent: Stripe.PaymentIntent): ChargeOutcome {
  const { id: reference, status, client_secret: clientSecret } = intent;
  const chargeReference = idOf(intent.latest_charge);
  if (status === "succeeded" && chargeReference)
    return {
      kind: "succeeded",
      reference,
      chargeReference,
      paymentId: intent.metadata.paymentId ?? null,
      amount: fromStripeAmount(intent.amount_received, intent.currency),
      currency: intent.currency.toUpperCase(),
      method: toCard(intent.payment_method, idOf(intent.customer)),
    };
  if (status === "requires_action" && clientSecret)
    return { kind: "needs_customer", reference, action: { provider: "stripe", clientSecret } };
  if (status === "requires_confirmation") return { kind: "ready", reference };
  if (status === "processing") return { kind: "processing", reference };
  if (status === "canceled") return notedDecline(intent) ?? { kind: "canceled" };
  return { kind: "unknown", detail: `Stripe reports the payment as ${status}` };
}
