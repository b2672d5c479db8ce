import type { Stripe } from "@stripe/stripe-js";
// The package's main entry would fetch Stripe's script as soon as it is imported.
import { loadStripe } from "@stripe/stripe-js/pure";

/** `scriptUrl` is the sandbox's stand-in, or null for Stripe's own script. */
export type CardConfig = { publishableKey: string; scriptUrl: string | null };

let loading: Promise<Stripe> | undefined;
let attempts = 0;

function loadScript(url: string): Promise<unknown> {
  // A browser remembers that a module failed to load, so each try has its own address.
  const src = `${url}?attempt=${++attempts}`;
  return new Promise((onload, onerror) => {
    const script = document.createElement("script");
    document.head.append(Object.assign(script, { type: "module", src, onload, onerror }));
  });
}

async function load({ publishableKey, scriptUrl }: CardConfig): Promise<Stripe> {
  if (scriptUrl) await loadScript(scriptUrl);
  const stripe = scriptUrl ? window.Stripe?.(publishableKey) : await loadStripe(publishableKey);
  if (!stripe) throw new Error("Stripe.js did not load.");
  return stripe;
}

export function loadStripeJs(config: CardConfig): Promise<Stripe> {
  return (loading ??= load(config).catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}

/**
 * Shows the bank's challenge, and answers with what went wrong, if anything. Either way, only
 * the server can say how the payment ended.
 */
export async function authenticateCard(
  config: CardConfig,
  clientSecret: string,
): Promise<string | null> {
  try {
    const { error } = await (await loadStripeJs(config)).handleNextAction({ clientSecret });
    return error ? (error.message ?? "The card could not be authenticated.") : null;
  } catch {
    return "Your bank’s check could not be opened. Check your connection and try again.";
  }
}
