import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { handleRequest } from "../server/sandbox/stripe/handle-request";

const LATENCY_MS = 300;

/** Stripe's published limits for live keys, in requests a second. */
const TOTAL_LIMIT = 100;
export const ENDPOINT_LIMIT = 25;

export type SlowStripe = {
  port: number;
  counts: { calls: number; refused: number };
  stop: () => void;
};

/** Holds a second's worth of requests, and refills evenly. */
class TokenBucket {
  private tokens: number;
  private at = performance.now();

  constructor(private readonly perSecond: number) {
    this.tokens = perSecond;
  }

  take(): boolean {
    const now = performance.now();
    this.tokens = Math.min(this.tokens + ((now - this.at) / 1000) * this.perSecond, this.perSecond);
    this.at = now;
    if (this.tokens < 1) return false;
    this.tokens -= 1;
    return true;
  }
}

/** The sandbox's Stripe on loopback, with the real one's latency and rate limits. */
export async function startSlowStripe(): Promise<SlowStripe> {
  const counts = { calls: 0, refused: 0 };
  const total = new TokenBucket(TOTAL_LIMIT);
  const endpoints = new Map<string, TokenBucket>();

  async function answer(incoming: IncomingMessage): Promise<Response> {
    const { method, url = "", headers } = incoming;
    const endpoint = `${method} ${url.replace(/\?.*/, "").replace(/^(\/v1\/\w+)\/\w+/, "$1/:id")}`;
    if (!endpoints.has(endpoint)) endpoints.set(endpoint, new TokenBucket(ENDPOINT_LIMIT));
    counts.calls += 1;
    if (!total.take() || !endpoints.get(endpoint)!.take()) {
      counts.refused += 1;
      return Response.json({ error: { code: "rate_limit" } }, { status: 429 });
    }
    const body = (await text(incoming)) || undefined;
    await sleep(LATENCY_MS);
    const init = { method, headers: headers as Record<string, string>, body };
    return handleRequest(new Request(`http://127.0.0.1${url}`, init));
  }

  const server = createServer(async (incoming, outgoing) => {
    const response = await answer(incoming);
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(await response.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: (server.address() as AddressInfo).port, counts, stop: () => server.close() };
}
