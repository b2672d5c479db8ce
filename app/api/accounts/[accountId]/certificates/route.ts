import { readBytes } from "@/server/platform/read-body";
import { LIMITS } from "@/server/domain/limits";
import { submitCertificate } from "@/server/operations/tax/submit-certificate";
import { userActor } from "@/server/web/actors";
import { administratorRoute } from "@/server/web/routes";

/** The body is the file itself. A repeat only replaces the first, so it needs no idempotency key. */
export const POST = administratorRoute(async ({ request, query, ...access }) => {
  const content = await readBytes(request, LIMITS.certificateBytes);
  const file = { filename: query.filename ?? "", content };
  return submitCertificate(access.account.id, file, { actor: userActor(access) });
});
