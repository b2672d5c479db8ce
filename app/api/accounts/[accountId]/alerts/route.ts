import { readJsonObject } from "@/server/platform/read-body";
import {
  markAlertsRead,
  markAlertsReadSchema,
} from "@/server/operations/notifications/mark-alerts-read";
import { listAlerts } from "@/server/views/alerts";
import { parseInput } from "@/server/web/parse-input";
import { administratorRoute } from "@/server/web/routes";

export const GET = administratorRoute(({ membership }) => listAlerts(membership));

export const PATCH = administratorRoute(async ({ request, account, user }) =>
  markAlertsRead(
    account.id,
    user.id,
    parseInput(markAlertsReadSchema, await readJsonObject(request)),
  ),
);
