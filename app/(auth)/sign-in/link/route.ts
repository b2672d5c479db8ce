import { redirectResponse } from "@/server/web/routes";
import { homePath, startLinkSession } from "@/server/web/start-session";

export async function GET(request: Request): Promise<Response> {
  const started = await startLinkSession(new URL(request.url).searchParams.get("token") ?? "");
  return redirectResponse(started ? await homePath() : "/sign-in?error=LinkExpired");
}

/** Next.js would answer with GET, and so let a link checker spend the link. */
export function HEAD(): Response {
  return new Response(null, { status: 204 });
}
