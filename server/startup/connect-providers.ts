import type { Gateway } from "../gateways/gateway";
import { registerGateway } from "../gateways/registry";
import { settings } from "../platform/settings";

type Options = {
  /** Rate limits are kept in Postgres, so a caller that may have no database does without them. */
  rateLimited: boolean;
};

/** A provider with keys is the real one. Without keys it is simulated in the sandbox, and absent live. */
export function connectProviders(options: Options = { rateLimited: true }): void {
  const { mode, stripe, paypal } = settings();
  if (stripe || mode === "sandbox") registerGateway("stripe", () => loadStripe(options));
  if (paypal || mode === "sandbox") registerGateway("paypal", () => loadPayPal(options));
}

async function loadStripe({ rateLimited }: Options): Promise<Gateway> {
  const { stripe } = settings();
  if (!stripe)
    return (await import("../sandbox/stripe/simulated-gateway")).simulatedStripeGateway();
  const { createStripeGateway } = await import("../gateways/stripe/stripe-gateway");
  return createStripeGateway({ ...stripe, rateLimit: rateLimited ? stripe.rateLimit : undefined });
}

async function loadPayPal({ rateLimited }: Options): Promise<Gateway> {
  const { mode, paypal } = settings();
  if (!paypal)
    return (await import("../sandbox/paypal/simulated-gateway")).simulatedPayPalGateway();
  const { createPayPalGateway } = await import("../gateways/paypal/paypal-gateway");
  const rateLimit = rateLimited ? paypal.rateLimit : undefined;
  // PayPal's keys do not say which system they are for. Live ones fail against its sandbox.
  return createPayPalGateway({ ...paypal, rateLimit, environment: mode });
}
