import { certificateDownload } from "@/server/views/certificate-download";
import { staffRoute } from "@/server/web/routes";

export const GET = staffRoute<{ certificateId: string }>(({ params }) =>
  certificateDownload(params.certificateId),
);
