import type { Gateway } from "../gateways/gateway";
import { registerGateway } from "../gateways/registry";
import { settings } from "../platform/settings";

/** A provider with keys is the real one. Without keys it is simulated in the sandbox, and absent live. */
export function connectProviders(): void {
  const { mode, stripe, paypal } = settings();
  if (stripe || mode === "sandbox") registerGateway("stripe", loadStripe);
  if (paypal || mode === "sandbox") registerGateway("paypal", loadPayPal);
}

async function loadStripe(): Promise<Gateway> {
  const { stripe } = settings();
  if (!stripe)
    return (await import("../sandbox/stripe/simulated-gateway")).simulatedStripeGateway();
  const { createStripeGateway } = await import("../gateways/stripe/stripe-gateway");
  return createStripeGateway(stripe);
}

async function loadPayPal(): Promise<Gateway> {
  const { mode, paypal } = settings();
  if (!paypal)
    return (await import("../sandbox/paypal/simulated-gateway")).simulatedPayPalGateway();
  const { createPayPalGateway } = await import("../gateways/paypal/paypal-gateway");
  // PayPal's keys do not say which system they are for. Live ones fail against its sandbox.
  return createPayPalGateway({ ...paypal, environment: mode });
}
