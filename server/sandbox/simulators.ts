import { Refusal } from "../domain/refusal";
import { PROVIDERS, type Provider } from "../domain/types";
import { settings } from "../platform/settings";
import { paypalSimulator } from "./paypal/paypal-simulator";
import type { Simulator } from "./simulator";
import { stripeSimulator } from "./stripe/stripe-simulator";

const SIMULATORS = { stripe: stripeSimulator, paypal: paypalSimulator };

/** With its keys set, a provider's own test system takes the simulator's place. */
function isSimulated(provider: Provider): boolean {
  return settings().mode === "sandbox" && settings()[provider] === null;
}

export function simulatorFor<Name extends Provider>(provider: Name): (typeof SIMULATORS)[Name] {
  if (!isSimulated(provider))
    throw new Refusal(
      "conflict",
      "This provider is not simulated here: its own test system is in use.",
    );
  return SIMULATORS[provider];
}

export function activeSimulators(): Simulator[] {
  return PROVIDERS.filter(isSimulated).map(simulatorFor);
}
