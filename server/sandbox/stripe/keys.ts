import { createHmac } from "node:crypto";
import { newSecret } from "../../platform/ids";
import { processWide } from "../../platform/process-wide";
import { settings, type Settings } from "../../platform/settings";

export const SIMULATED_PUBLISHABLE_KEY = "pk_test_sandbox";

/** Derived from the installation's secret, so that nobody can forge a webhook to a public sandbox. */
export function simulatedStripeKeys(): Omit<NonNullable<Settings["stripe"]>, "rateLimit"> {
  return processWide("simulated-stripe-keys", () => {
    const secret = settings().secret ?? newSecret();
    const derive = (prefix: string) =>
      prefix + createHmac("sha256", secret).update(`stripe:${prefix}`).digest("hex");
    return {
      publishableKey: SIMULATED_PUBLISHABLE_KEY,
      secretKey: derive("sk_test_"),
      webhookSecret: derive("whsec_"),
    };
  });
}
