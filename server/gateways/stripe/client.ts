import Stripe from "stripe";
import type { RateLimit } from "../../platform/settings";
import type { Transport } from "../gateway";
import { type Pace, paceCalls } from "../rate-limit";

const TIMEOUT_MS = 30_000;

/**
 * Options for a call that moves money. It is sent exactly once: after a retry, a refused
 * connection would hide that the first try may have got through.
 */
export function sentOnce(idempotencyKey: string): Stripe.RequestOptions {
  return { idempotencyKey, maxNetworkRetries: 0 };
}

export function wasReplayed(result: Stripe.Response<unknown>): boolean {
  return result.lastResponse.headers["idempotent-replayed"] === "true";
}

/** With a `transport`, the client is not even given Stripe's address. */
export function createClient(
  { secretKey, rateLimit }: { secretKey: string; rateLimit?: RateLimit },
  transport?: Transport,
): Stripe {
  return new Stripe(secretKey, {
    ...(transport && { host: "127.0.0.1", port: 80, protocol: "http" }),
    httpClient: Stripe.createFetchHttpClient(
      fetchOver(transport ?? fetch, paceCalls("stripe", rateLimit)),
    ),
    timeout: TIMEOUT_MS,
    maxNetworkRetries: 1,
    telemetry: false,
  });
}

function fetchOver(transport: Transport, pace: Pace): typeof fetch {
  return async (url, init) => {
    try {
      const request = new Request(url, init);
      await pace(request.method, request.url);
      return await transport(request);
    } catch (cause) {
      // The SDK repeats a call whose error has the code ECONNRESET, whatever its retry limit.
      throw new Error("The connection failed", { cause });
    }
  };
}

/** The SDK takes any JSON without an `error` key for a success, even with status 500. */
export function expectObject<T extends { object: string }>(
  object: T["object"],
  result: Stripe.Response<T>,
): Stripe.Response<T> {
  const { statusCode } = result.lastResponse;
  if (statusCode === 200 && result.object === object) return result;
  throw new Error(`Expected a ${object}, but got something else with status ${statusCode}`);
}

export function idOf(field: string | { id: string } | null | undefined): string | null {
  return typeof field === "string" ? field : (field?.id ?? null);
}
