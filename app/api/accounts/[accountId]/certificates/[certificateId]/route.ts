import { idSchema } from "@/server/domain/text";
import { certificateDownload } from "@/server/views/certificate-download";
import { parseInput } from "@/server/web/parse-input";
import { administratorRoute } from "@/server/web/routes";

export const GET = administratorRoute<{ certificateId: string }>(({ params, account }) =>
  certificateDownload(parseInput(idSchema, params.certificateId), account.id),
);
