import { sha256 } from "../../platform/ids";
import { connectionDropped, connectionRefused } from "../behavior";
import type { Behavior } from "../simulator";
import { answeringErrors, ApiError } from "./api-error";
import { ENDPOINTS, type Call, type Endpoint } from "./endpoints";
import { simulatedStripeKeys } from "./keys";
import { stripeStore } from "./records";

type Answer = { status: number; body: string; replayed?: boolean; behavior?: Behavior };

/** Stripe's API, as the server's SDK sees it. */
export function handleRequest(request: Request): Promise<Response> {
  return answeringErrors(async () => {
    if (request.headers.get("authorization") !== `Bearer ${simulatedStripeKeys().secretKey}`)
      throw new ApiError("Invalid API Key provided.", {}, 401);

    const { status, body, replayed, behavior } = await answer(request);
    if (behavior === "unreachable") throw connectionRefused();
    if (behavior === "charge_then_drop") throw connectionDropped();
    const headers = new Headers({ "content-type": "application/json" });
    if (replayed) headers.set("idempotent-replayed", "true");
    return new Response(body, { status, headers });
  });
}

async function answer(request: Request): Promise<Answer> {
  const { pathname, searchParams } = new URL(request.url);
  const segments = pathname.split("/");
  const id = segments[3] ?? "";
  const endpoint =
    ENDPOINTS[`${request.method} ${(id ? segments.with(3, ":id") : segments).join("/")}`];
  if (!endpoint) throw new ApiError(`Unrecognized request URL: ${pathname}.`, {}, 404);
  if (request.method === "GET")
    return run(endpoint, { store: stripeStore, id, params: searchParams });

  const form = await request.text();
  const key = request.headers.get("idempotency-key");
  return stripeStore.atomically((store) => {
    const call = { store, id, params: new URLSearchParams(form) };
    return key ? runOnce(endpoint, call, key, sha256(`${pathname}?${form}`)) : run(endpoint, call);
  });
}

async function run(endpoint: Endpoint, call: Call): Promise<Answer> {
  const { status = 200, body, behavior } = await endpoint(call);
  return { status, body: JSON.stringify(body), behavior };
}

async function runOnce(
  endpoint: Endpoint,
  call: Call,
  key: string,
  requestHash: string,
): Promise<Answer> {
  const id = `key:${key}`;
  await call.store.lock(id);
  const first = await call.store.get("key", id);
  if (first?.requestHash === requestHash) return { ...first, replayed: true };
  if (first)
    throw new ApiError("This key was first used with other parameters.", {
      type: "idempotency_error",
    });

  const { status, body, behavior } = await run(endpoint, call);
  if (behavior !== "unreachable") await call.store.put("key", id, { requestHash, status, body });
  return { status, body, behavior };
}
