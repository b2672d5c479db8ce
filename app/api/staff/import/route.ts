import { importUpload, uploadOptionsSchema } from "@/server/import/import-upload";
import { staffActor } from "@/server/web/actors";
import { parseInput } from "@/server/web/parse-input";
import { staffRoute } from "@/server/web/routes";

/** The body is the file itself. A repeat finds its rows already known, so it needs no idempotency key. */
export const POST = staffRoute(async ({ request, query, user }) => {
  const ignoreColumns = new URL(request.url).searchParams.getAll("ignoreColumns");
  const options = parseInput(uploadOptionsSchema, { ...query, ignoreColumns });
  return importUpload(request, options, staffActor(user));
});
