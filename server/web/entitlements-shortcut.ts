import type { RequestHandler } from "../startup/http-server";

const ENTITLEMENTS = /^\/api\/v1\/accounts\/\w+\/users\/\w+\/entitlements$/;

/**
 * A host app asks for entitlements on every request, and Next.js's routing costs more than the
 * answer does. So those requests go straight to the handler that Next.js would have called.
 */
export function withEntitlementsShortcut(pages: RequestHandler): RequestHandler {
  let api: Promise<typeof import("../api/handle-request")> | undefined;
  return async (request, response) => {
    const { method, url = "" } = request;
    if (method !== "GET" || !ENTITLEMENTS.test(url)) return pages(request, response);

    const { handleApiRequest } = await (api ??= import("../api/handle-request"));
    const headers = request.headers as Record<string, string>;
    const answer = await handleApiRequest(new Request(`http://localhost${url}`, { headers }));
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
  };
}
