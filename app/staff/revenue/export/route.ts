import { exportRevenue, exportRevenueSchema } from "@/server/reports/export-revenue";
import { parseInput } from "@/server/web/parse-input";
import { staffRoute } from "@/server/web/routes";

export const GET = staffRoute(({ query }) => exportRevenue(parseInput(exportRevenueSchema, query)));
