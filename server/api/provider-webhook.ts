import { receiveProviderEvent } from "../billing/provider-events";
import { notFound } from "../domain/refusal";
import { PROVIDERS } from "../domain/types";
import { problemResponse } from "./problem";
import { readText } from "../platform/read-body";

/** The providers' signatures stand in for an API key. Any answer but 200 makes them send it again. */
export async function handleProviderWebhook(name: string, request: Request): Promise<Response> {
  try {
    const provider = PROVIDERS.find((known) => known === name);
    if (!provider) throw notFound("provider");
    await receiveProviderEvent(provider, await readText(request), request.headers);
    return Response.json({ received: true });
  } catch (error) {
    return problemResponse(error);
  }
}
