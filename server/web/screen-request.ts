import type { IncomingMessage } from "node:http";
import { LIMITS } from "../domain/limits";
import { notFound, type Refusal } from "../domain/refusal";
import { bodyTooLarge } from "../platform/read-body";
import type { RequestHandler } from "../startup/http-server";

/**
 * Refuses what Next.js would buffer, or pass to a page, before it gets there. Routes under /api
 * read their own bodies and parse their own ids.
 */
export function screenRequest({
  url = "",
  headers,
}: Pick<IncomingMessage, "url" | "headers">): Refusal | null {
  if (url.startsWith("/api/")) return null;
  // No id holds a NUL, and Postgres fails on being asked for one.
  if (/^[^?]*%00/.test(url)) return notFound("page");
  if (Number(headers["content-length"]) > LIMITS.jsonBytes) return bodyTooLarge(LIMITS.jsonBytes);
  return null;
}

export function screened(handle: RequestHandler): RequestHandler {
  return async (request, response) => {
    // Its value is the build's preview key, which every installation knows, and it skips proxy.ts.
    delete request.headers["x-prerender-revalidate"];
    const refusal = screenRequest(request);
    if (!refusal) return handle(request, response);
    // Next.js shows a plain-text answer to a server action as that action's error.
    response.writeHead(refusal.status, { "Content-Type": "text/plain" }).end(refusal.message);
  };
}
