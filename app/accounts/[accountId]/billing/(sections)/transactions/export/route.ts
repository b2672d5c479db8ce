import { exportTransactions, exportTransactionsSchema } from "@/server/reports/export-transactions";
import { parseInput } from "@/server/web/parse-input";
import { administratorRoute } from "@/server/web/routes";

export const GET = administratorRoute(({ account, query }) =>
  exportTransactions(account.id, parseInput(exportTransactionsSchema, query)),
);
