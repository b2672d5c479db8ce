import { browserSdkSource } from "@/server/sandbox/paypal/browser-sdk";
import { requireSandbox } from "../visit";

export const dynamic = "force-dynamic";

export function GET(): Response {
  requireSandbox();
  return new Response(browserSdkSource(), {
    headers: { "Content-Type": "text/javascript; charset=utf-8", "Cache-Control": "no-cache" },
  });
}
