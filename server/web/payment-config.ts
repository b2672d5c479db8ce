import { availableProviders } from "../gateways/registry";
import { settings } from "../platform/settings";
import { PAYPAL_PAGES } from "../sandbox/paypal/addresses";
import { SIMULATED_PUBLISHABLE_KEY } from "../sandbox/stripe/keys";

/** Null for a provider that is not available. A `scriptUrl` is the sandbox's stand-in for its script. */
export type PaymentConfig = {
  card: { publishableKey: string; scriptUrl: string | null } | null;
  paypal: { clientId: string; environment: "live" | "sandbox"; scriptUrl: string | null } | null;
};

/** What a browser needs to reach each provider. It holds no secret. */
export function paymentConfig(): PaymentConfig {
  const { mode, stripe, paypal } = settings();
  const providers = availableProviders();
  const card = stripe
    ? { publishableKey: stripe.publishableKey, scriptUrl: null }
    : { publishableKey: SIMULATED_PUBLISHABLE_KEY, scriptUrl: "/sandbox/stripe/stripe.js" };
  const wallet = paypal
    ? { clientId: paypal.clientId, scriptUrl: null }
    : { clientId: "sandbox", scriptUrl: PAYPAL_PAGES.script };
  return {
    card: providers.includes("stripe") ? card : null,
    paypal: providers.includes("paypal") ? { ...wallet, environment: mode } : null,
  };
}
