import { handleProviderWebhook } from "@/server/api/provider-webhook";

type Context = { params: Promise<{ provider: string }> };

export async function POST(request: Request, { params }: Context): Promise<Response> {
  return handleProviderWebhook((await params).provider, request);
}
