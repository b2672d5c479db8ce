import { lookup } from "node:dns";
import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { Webhook } from "standardwebhooks";
import {
  isPrivateAddress,
  namesPrivateAddress,
  PRIVATE_ADDRESS_MESSAGE,
  privateAddressesAllowed,
} from "./private-address";

const TIMEOUT_MS = 15_000;

export type SignedPost = { id: string; body: string; url: string; secret: string };

// The socket connects to what this returns, so a name cannot resolve one way for a check and
// another way for the request.
const lookUpPublic: LookupFunction = (hostname, options, callback) =>
  lookup(hostname, options, (error, found, family) => {
    if (error) return callback(error, found, family);
    const addresses = typeof found === "string" ? [found] : found.map(({ address }) => address);
    const refusal = addresses.some(isPrivateAddress) ? new Error(PRIVATE_ADDRESS_MESSAGE) : null;
    callback(refusal, found, family);
  });

/** Null once the endpoint has answered 2xx, and else what went wrong. Redirects are not followed. */
export function postWebhook(post: SignedPost, timeoutMs = TIMEOUT_MS): Promise<string | null> {
  const url = new URL(post.url);
  const guarded = !privateAddressesAllowed();
  if (guarded && namesPrivateAddress(url)) return Promise.resolve(PRIVATE_ADDRESS_MESSAGE);

  const signal = AbortSignal.timeout(timeoutMs);
  const options = {
    method: "POST",
    headers: signedHeaders(post),
    agent: false,
    lookup: guarded ? lookUpPublic : undefined,
    signal,
  };
  return new Promise((resolve) => {
    (url.protocol === "https:" ? https : http)
      .request(url, options, (response) => {
        const status = response.statusCode ?? 0;
        response.destroy();
        resolve(status >= 200 && status < 300 ? null : `The endpoint answered ${status}.`);
      })
      .on("error", (error: NodeJS.ErrnoException) =>
        resolve(
          signal.aborted
            ? "The endpoint did not answer in time."
            : error.message || `The connection failed (${error.code}).`,
        ),
      )
      .on("close", () => resolve("The endpoint closed the connection without an answer."))
      .end(post.body);
  });
}

function signedHeaders({ id, body, secret }: SignedPost): Record<string, string> {
  const now = new Date();
  return {
    "content-type": "application/json",
    "user-agent": "Perseat",
    "webhook-id": id,
    "webhook-timestamp": String(Math.floor(now.getTime() / 1000)),
    "webhook-signature": new Webhook(secret).sign(id, now, body),
  };
}
