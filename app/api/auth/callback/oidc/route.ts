import type { NextRequest } from "next/server";
import { requestOrigin } from "@/server/auth/request-source";
import { settings } from "@/server/platform/settings";
import { handlers } from "@/server/web/next-auth";

/** The only route of next-auth's that is served. Everything else goes through server actions. */
export async function GET({ url, headers }: NextRequest): Promise<Response> {
  if (!settings().oidc) return new Response(null, { status: 404 });
  // The provider compares this URL with the one it redirected to. Next.js reports its own address
  // instead, and a NextRequest would turn 127.0.0.1 into localhost.
  const { pathname, search } = new URL(url);
  return handlers.GET(
    new Request(requestOrigin(headers) + pathname + search, { headers }) as NextRequest,
  );
}
