import { handleProviderEvent, receiveProviderEvent } from "../billing/provider-events";
import type { Provider } from "../domain/types";
import { simulatorFor } from "./simulators";

/** Sends a simulator's event through the same verification as a real webhook. Answers with its id. */
export async function deliverSimulatedEvent(provider: Provider, eventId: string): Promise<string> {
  const { body, headers } = await simulatorFor(provider).signEvent(eventId);
  return receiveProviderEvent(provider, body, headers);
}

/** Returns once the events have had their effect, without waiting for the worker. */
export async function deliverAndHandle(provider: Provider, eventIds: string[]): Promise<void> {
  for (const eventId of eventIds)
    await handleProviderEvent(provider, await deliverSimulatedEvent(provider, eventId));
}
