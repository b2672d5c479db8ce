import { countWaiting } from "@/server/reports/waiting";
import { staffRoute } from "@/server/web/routes";

export const GET = staffRoute(countWaiting);
