import { authenticate } from "@/server/api/authenticate";
import { problemResponse } from "@/server/api/problem";
import { renderMetrics } from "@/server/platform/metrics";

export async function GET(request: Request): Promise<Response> {
  try {
    await authenticate(request.headers);
    return new Response(await renderMetrics(), {
      headers: {
        "Content-Type": "text/plain; version=0.0.4; charset=utf-8",
        "Cache-Control": "no-store",
      },
    });
  } catch (error) {
    return problemResponse(error);
  }
}
