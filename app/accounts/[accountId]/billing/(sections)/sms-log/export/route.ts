import { exportSmsLog, smsExportSchema } from "@/server/reports/export-sms-log";
import { parseInput } from "@/server/web/parse-input";
import { administratorRoute } from "@/server/web/routes";

export const GET = administratorRoute(async ({ account, query }) =>
  exportSmsLog(account.id, parseInput(smsExportSchema, query)),
);
