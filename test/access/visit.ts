import { randomUUID } from "node:crypto";
import { createElement } from "react";
import { renderToReadableStream } from "react-dom/server";
import { vi } from "vitest";
import { notFound } from "../../server/domain/refusal";
import { screenRequest } from "../../server/web/screen-request";
import { destinationOf } from "../support/next-request";
import type { Entrance } from "./entrances";

// What Next.js provides during a request. The pages, actions and routes themselves are real.
vi.mock("next/headers", () => import("../support/next-request"));
vi.mock("next/cache", () => ({ refresh: () => {} }));
vi.mock("next/server", async (real) => ({ ...(await real<object>()), connection: () => {} }));
vi.mock("next/navigation", async (real) => ({
  ...(await real<object>()),
  useRouter: () => ({}),
  useParams: () => ({}),
  usePathname: () => "/",
  useSearchParams: () => new URLSearchParams(),
}));
vi.mock("geist/font/sans", () => ({ GeistSans: {} }));

export type Visit = {
  params: Record<string, string>;
  query?: Record<string, string | string[]>;
  /** An action's input, or a route's body. */
  input?: unknown;
  headers?: Record<string, string>;
};

/** `refused` is a "no" for any reason but who is asking. A crash throws. */
export type Outcome = "served" | "refused" | "sign in" | "forbidden" | "not found";

type Answer = { outcome: Outcome; text?: string; headers?: Headers };

const HIDING = ["account", "page", "demo"].map((what) => notFound(what).message);

export async function visit(entrance: Entrance, given: Visit): Promise<Answer> {
  const url = urlOf(entrance, given);
  if (entrance.kind !== "action" && screenRequest({ url, headers: {} }))
    return { outcome: "not found" };

  const call = { page: render, layout: render, route: request, action: act }[entrance.kind];
  const answer = call(entrance, given, url);
  const destination = await destinationOf(answer);
  if (destination === "no redirect") return answer;
  if (destination === 404) return { outcome: "not found" };
  if (destination.startsWith("/sign-in")) return { outcome: "sign in" };
  // A member is sent from an administrator's page up to their own.
  return { outcome: url.startsWith(`${destination}/`) ? "forbidden" : "served" };
}

function urlOf({ pattern }: Entrance, { params, query = {} }: Visit) {
  const path = pattern.replace(/\[+\.*(\w+)\]+/g, (_, name) =>
    encodeURIComponent(params[name].toWellFormed()),
  );
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value]),
  );
  return `${path}?${new URLSearchParams(pairs)}`;
}

function paramsOf({ pattern }: Entrance, { params }: Visit) {
  const named = Object.entries(params).filter(([name]) => pattern.includes(`${name}]`));
  return Promise.resolve(Object.fromEntries(named));
}

/** Without the layouts above it, as a browser can ask for a page. */
async function render(entrance: Entrance, given: Visit): Promise<Answer> {
  const props = {
    params: paramsOf(entrance, given),
    searchParams: Promise.resolve(given.query ?? {}),
  };
  const errors = [];
  const stream = await renderToReadableStream(createElement(entrance.handler, props), {
    onError: (error) => void errors.push(error),
  });
  await stream.allReady;
  if (errors.length > 0) throw errors[0];
  return { outcome: "served", text: await new Response(stream).text() };
}

async function request(entrance: Entrance, given: Visit, url: string): Promise<Answer> {
  const { method, handler } = entrance;
  const { input, headers } = given;
  const isRaw = typeof input === "string" || input instanceof Uint8Array;
  const body = ["GET", "HEAD"].includes(method) ? undefined : isRaw ? input : JSON.stringify(input);
  const response: Response = await handler(
    new Request(`http://localhost${url}`, { method, headers, body } as RequestInit),
    { params: paramsOf(entrance, given) },
  );
  const text = await response.text();
  if (response.status >= 500) throw new Error(`${entrance.name} answered ${response.status}`);
  const byStatus = { 401: "sign in", 403: "forbidden", 404: "not found" };
  const outcome = response.status < 400 ? "served" : (byStatus[response.status] ?? "refused");
  return { outcome, text, headers: response.headers };
}

async function act({ name, handler }: Entrance, { params, input }: Visit): Promise<Answer> {
  const result = await handler({ accountId: params.accountId, key: randomUUID(), input });
  if (result.ok) return { outcome: "served" };
  const { code, message: text } = result;
  if (code === "unexpected") throw new Error(`${name} failed. LOG_LEVEL=error shows why.`);
  if (HIDING.includes(text)) return { outcome: "not found", text };
  return { outcome: { unauthorized: "sign in", forbidden: "forbidden" }[code] ?? "refused", text };
}
