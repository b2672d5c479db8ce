import { settings } from "@/server/platform/settings";
import { handleBrowserCall } from "@/server/sandbox/stripe/browser-api";
import { serveBrowserFile } from "@/server/sandbox/stripe/browser-files";

type Context = { params: Promise<{ name: string }> };

export async function GET(_request: Request, { params }: Context): Promise<Response> {
  if (settings().mode === "live") return new Response(null, { status: 404 });
  return serveBrowserFile((await params).name);
}

export async function POST(request: Request, { params }: Context): Promise<Response> {
  if (settings().mode === "live") return new Response(null, { status: 404 });
  return handleBrowserCall((await params).name, request);
}
