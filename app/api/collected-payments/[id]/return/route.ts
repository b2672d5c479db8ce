import { returnBuyer } from "@/server/operations/fees/return-buyer";

/** Where PayPal sends an account's own customer, who has no session here. */
export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  const canceled = new URL(request.url).searchParams.has("canceled");
  const page = await returnBuyer((await params).id, { canceled });
  if (!page) return new Response("That payment was not found.", { status: 404 });
  return new Response(null, {
    status: 303,
    headers: { Location: page.href, "Cache-Control": "no-store" },
  });
}
