import { Refusal } from "../domain/refusal";
import { PROVIDERS, type Provider } from "../domain/types";
import { processWide } from "../platform/process-wide";
import type { Gateway } from "./gateway";

// Filled once at start-up. Gateways load on first use, so an idle server holds neither SDK.
const loaders = processWide("gateways", () => new Map<Provider, () => Promise<Gateway>>());

export function registerGateway(provider: Provider, load: () => Promise<Gateway>): void {
  let gateway: Promise<Gateway> | undefined;
  loaders.set(provider, () => (gateway ??= load()));
}

export function clearGateways(): void {
  loaders.clear();
}

export function availableProviders(): Provider[] {
  return PROVIDERS.filter((provider) => loaders.has(provider));
}

export async function gatewayFor(provider: Provider): Promise<Gateway> {
  const load = loaders.get(provider);
  if (!load) throw new Refusal("provider_unavailable", "That way to pay is not available here.");
  return load();
}

/** Null for a provider whose keys are not set. */
export async function gatewayIfConnected(provider: Provider): Promise<Gateway | null> {
  return loaders.get(provider)?.() ?? null;
}
