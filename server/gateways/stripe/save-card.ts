import type Stripe from "stripe";
import type { SaveOutcome, SaveRequest } from "../gateway";
import { isAccepted, looksLikeToken, toCard } from "./cards";
import { expectObject, wasReplayed } from "./client";
import { withCustomer } from "./customers";
import { declineFrom, METHOD_GONE, toDeclined, UNSUPPORTED_CARD } from "./declines";
import { isMissing, isRejection, unavailable } from "./failures";

const expand = ["payment_method"];

export async function saveCard(stripe: Stripe, request: SaveRequest): Promise<SaveOutcome> {
  const { setupId, customer, source } = request;
  if (source.kind !== "token" || !looksLikeToken(source.token)) return METHOD_GONE;
  try {
    const created = await withCustomer(stripe, customer, setupId, (customerReference) =>
      stripe.setupIntents.create(
        {
          customer: customerReference,
          payment_method: source.token,
          usage: "off_session",
          allowed_payment_method_types: ["card"],
          metadata: { setupId, accountId: customer.accountId },
          expand,
        },
        { idempotencyKey: `${setupId}:setup` },
      ),
    );
    const intent = expectObject("setup_intent", created);
    if (!isAccepted(toCard(intent.payment_method))) return UNSUPPORTED_CARD;
    return await confirm(stripe, request, intent.id);
  } catch (error) {
    return declineFrom(error) ?? unavailable(error);
  }
}

async function confirm(
  stripe: Stripe,
  { setupId, returnUrl }: SaveRequest,
  reference: string,
): Promise<SaveOutcome> {
  try {
    const intent = await stripe.setupIntents.confirm(
      reference,
      { return_url: returnUrl, use_stripe_sdk: true, expand },
      { idempotencyKey: `${setupId}:confirm` },
    );
    if (!wasReplayed(intent)) return toOutcome(expectObject("setup_intent", intent));
  } catch (error) {
    if (!isRejection(error) || declineFrom(error)) throw error;
  }
  return finishSavingCard(stripe, setupId, reference);
}

export async function finishSavingCard(
  stripe: Stripe,
  setupId: string,
  reference: string,
): Promise<SaveOutcome> {
  try {
    const found = await stripe.setupIntents.retrieve(reference, { expand });
    const intent = expectObject("setup_intent", found);
    return intent.metadata?.setupId === setupId ? toOutcome(intent) : METHOD_GONE;
  } catch (error) {
    return isMissing(error) ? METHOD_GONE : unavailable(error);
  }
}

function toOutcome(intent: Stripe.SetupIntent): SaveOutcome {
  const { id: reference, status, client_secret: clientSecret } = intent;
  if (status === "succeeded") {
    const method = toCard(intent.payment_method);
    return method?.customerReference ? { kind: "saved", method } : METHOD_GONE;
  }
  if (status === "requires_action" && clientSecret)
    return { kind: "needs_customer", reference, action: { provider: "stripe", clientSecret } };
  if (status === "requires_payment_method" || status === "canceled")
    return toDeclined(intent.last_setup_error ?? {});
  return { kind: "unavailable", detail: `Stripe has not yet saved the card (${status})` };
}
