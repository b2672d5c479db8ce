import type Stripe from "stripe";
import { AMOUNT_NOT_SUPPORTED, type ChargeRequest, type Prepared } from "../gateway";
import { amountProblem, toStripeAmount } from "./amounts";
import { isAccepted, looksLikeToken, toCard } from "./cards";
import { expectObject } from "./client";
import { withCustomer } from "./customers";
import { declineFrom, METHOD_GONE, UNSUPPORTED_CARD } from "./declines";
import { unavailable } from "./failures";

/** Creates the intent without confirming it, so that its id is on record before money moves. */
export async function prepareCharge(stripe: Stripe, request: ChargeRequest): Promise<Prepared> {
  const { source, customer, paymentId } = request;
  let customerReference = customer.reference;
  if (amountProblem(request.amount, request.currency))
    return { outcome: AMOUNT_NOT_SUPPORTED, customerReference, method: null };
  try {
    if (source.kind === "stored") {
      const owner = source.customerReference ?? customerReference;
      const { id } = await createIntent(stripe, request, source.reference, owner);
      return { outcome: { kind: "ready", reference: id }, customerReference, method: null };
    }
    if (source.kind !== "token" || !looksLikeToken(source.token))
      return { outcome: METHOD_GONE, customerReference, method: null };

    const intent = await withCustomer(stripe, customer, paymentId, (reference) => {
      customerReference = reference;
      return createIntent(stripe, request, source.token, reference);
    });
    // The card is read from the intent: a test token stands for a new card each time it is used.
    const method = toCard(intent.payment_method, customerReference);
    return isAccepted(method)
      ? { outcome: { kind: "ready", reference: intent.id }, customerReference, method }
      : { outcome: UNSUPPORTED_CARD, customerReference, method: null };
  } catch (error) {
    return { outcome: declineFrom(error) ?? unavailable(error), customerReference, method: null };
  }
}

async function createIntent(
  stripe: Stripe,
  { paymentId, amount, currency, customer, saveMethod }: ChargeRequest,
  methodReference: string,
  customerReference: string | null,
): Promise<Stripe.PaymentIntent> {
  const intent = await stripe.paymentIntents.create(
    {
      amount: toStripeAmount(amount, currency),
      currency: currency.toLowerCase(),
      customer: customerReference ?? undefined,
      payment_method: methodReference,
      allowed_payment_method_types: ["card"],
      setup_future_usage: saveMethod ? "off_session" : undefined,
      metadata: { paymentId, accountId: customer.accountId },
      expand: ["payment_method"],
    },
    { idempotencyKey: `${paymentId}:intent` },
  );
  return expectObject("payment_intent", intent);
}
