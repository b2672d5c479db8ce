import { type NextRequest, NextResponse } from "next/server";
import { Refusal } from "./server/domain/refusal";
import { newSecret } from "./server/platform/ids";
import { settings } from "./server/platform/settings";
import { REQUESTED_PATH_HEADER } from "./server/web/requested-path";
import { hostAskedFor, screenAction } from "./server/web/screen-action";
import { securityHeaders } from "./server/web/security-headers";

/** Refuses malformed actions and sets headers. Access is checked by each page, action and route. */
export async function proxy(request: NextRequest): Promise<Response> {
  try {
    await screenAction(request);
  } catch (error) {
    if (error instanceof Refusal) return new Response(error.message, { status: error.status });
    throw error;
  }
  return passOn(request);
}

function passOn(request: NextRequest): NextResponse {
  const security = securityHeaders({
    nonce: newSecret(),
    https: settings().publicUrl.startsWith("https:"),
    development: process.env.NODE_ENV === "development",
  });
  const headers = new Headers(request.headers);
  // Next.js reads the nonce from the request's policy, and puts it on its own scripts.
  headers.set("Content-Security-Policy", security["Content-Security-Policy"]!);
  headers.set(REQUESTED_PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  headers.set("X-Forwarded-Host", hostAskedFor(request.headers));
  return NextResponse.next({ request: { headers }, headers: security });
}

export const config = {
  // Not the API, whose bodies a proxy would buffer, nor what stands in for the providers' own sites.
  matcher: "/((?!api/|_next/|sandbox/stripe/|sandbox/paypal/).*)",
};
