import { unstable_rethrow } from "next/navigation";
import type { Access, Viewer } from "../auth/access";
import { Refusal } from "../domain/refusal";
import { log } from "../platform/log";
import { failure, UNEXPECTED } from "./action-result";
import { authorizeAdministrator, authorizeMember, authorizeStaff } from "./authorize";
import { signInPath } from "./requested-path";

// Route handlers for a signed-in browser: downloads, uploads and JSON. A handler returns a
// Response, or a value to send as JSON.

type RouteHandler<Params> = (
  request: Request,
  context: { params: Promise<Params> },
) => Promise<Response>;

type Given<Params> = { request: Request; params: Params; query: Record<string, string> };

function accountRoute(authorize: (accountId: string) => Promise<Access>) {
  return <Params = unknown>(
    handle: (given: Given<Params> & Access) => Promise<unknown>,
  ): RouteHandler<Params & { accountId: string }> =>
    defineRoute(async (given) =>
      handle({ ...given, ...(await authorize(given.params.accountId)) }),
    );
}

export const administratorRoute = accountRoute(authorizeAdministrator);

export const memberRoute = accountRoute(authorizeMember);

export function staffRoute<Params = unknown>(
  handle: (given: Given<Params> & { user: Viewer }) => Promise<unknown>,
): RouteHandler<Params> {
  return defineRoute(async (given) => handle({ ...given, user: await authorizeStaff() }));
}

export function redirectResponse(path: string): Response {
  // Relative, so that the browser stays on the host that holds its cookie.
  return new Response(null, { status: 303, headers: { Location: path } });
}

function defineRoute<Params>(
  handle: (given: Given<Params>) => Promise<unknown>,
): RouteHandler<Params> {
  return async (request, { params }) => {
    let response: Response;
    try {
      refuseOtherSites(request);
      const query = Object.fromEntries(new URL(request.url).searchParams);
      const result = await handle({ request, params: await params, query });
      response = result instanceof Response ? result : Response.json(result ?? null);
    } catch (error) {
      unstable_rethrow(error);
      response = errorResponse(request, error);
    }
    response.headers.set("Cache-Control", "private, no-store");
    response.headers.set("X-Content-Type-Options", "nosniff");
    return response;
  };
}

/** Next.js checks where a server action came from, but not a route's request. */
function refuseOtherSites({ method, headers }: Request): void {
  const site = headers.get("sec-fetch-site") ?? "same-origin";
  if (method !== "GET" && method !== "HEAD" && site !== "same-origin") {
    throw new Refusal("forbidden", "This request came from another site.");
  }
}

function errorResponse(request: Request, error: unknown): Response {
  const { pathname, search } = new URL(request.url);
  if (!(error instanceof Refusal)) {
    log.error({ err: error, path: pathname }, "A route failed");
    return Response.json(UNEXPECTED, { status: 500 });
  }
  const { code, message, details, status } = error;
  if (request.headers.get("sec-fetch-mode") !== "navigate") {
    return Response.json(failure(code, message, details), { status });
  }
  // A person followed a link, and would be shown the JSON as it is.
  if (code === "unauthorized") return redirectResponse(signInPath(pathname + search));
  return new Response(message, { status });
}
