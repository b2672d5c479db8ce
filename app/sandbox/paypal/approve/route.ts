import { readText } from "@/server/platform/read-body";
import { approve } from "@/server/sandbox/paypal/buyer";
import { readVisit, requireSandbox, visitPath } from "../visit";

export async function POST(request: Request): Promise<Response> {
  requireSandbox();
  const form = await readText(request).catch(() => "");
  const visit = await readVisit(Object.fromEntries(new URLSearchParams(form)));
  if (!visit.email) return seeOther(visitPath("logIn", visit, { email: "" }));
  await approve(visit.consent.token, visit.email);
  return seeOther(visitPath("done", visit, { outcome: "approved" }));
}

function seeOther(path: string): Response {
  return new Response(null, { status: 303, headers: { Location: path } });
}
