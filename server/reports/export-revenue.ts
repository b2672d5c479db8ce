import { z } from "zod";
import type { Column } from "../spreadsheets/columns";
import { spreadsheetResponse } from "../spreadsheets/spreadsheet-response";
import { formatSchema } from "./exporting";
import {
  CASH_FLOWS,
  MRR_MOVEMENTS,
  readRevenue,
  REVENUE_LABELS,
  revenueFilterSchema,
} from "./revenue";

export const exportRevenueSchema = revenueFilterSchema.extend({
  report: z.enum(["mrr", "cash", "saved", "tax"], { error: "Choose mrr, cash, saved or tax." }),
  format: formatSchema,
});

const MONTHLY_REPORTS = {
  mrr: [...MRR_MOVEMENTS, "mrr"],
  cash: [...CASH_FLOWS, "netCash"],
  saved: ["saved"],
} as const;

function amountColumns<Field extends keyof typeof REVENUE_LABELS>(
  fields: readonly Field[],
  currency: string,
): Column<Record<Field, number>>[] {
  return [
    { header: "Currency", type: "text", width: 10, value: () => currency },
    ...fields.map((field): Column<Record<Field, number>> => ({
      header: REVENUE_LABELS[field],
      type: "money",
      value: (row) => ({ amount: row[field], currency }),
    })),
  ];
}

export async function exportRevenue({
  report,
  format,
  ...filter
}: z.output<typeof exportRevenueSchema>): Promise<Response> {
  const { from, to, currency, months, regions } = await readRevenue(filter);
  const file = { format, filename: `${report}-${from}-to-${to}` };
  if (report === "tax") {
    return spreadsheetResponse({
      ...file,
      rows: regions,
      columns: [
        { header: "Region", type: "text", width: 10, value: (row) => row.region },
        { header: "Name", type: "text", width: 32, value: (row) => row.name },
        ...amountColumns(["taxable", "tax"], currency),
      ],
    });
  }
  return spreadsheetResponse({
    ...file,
    rows: months,
    columns: [
      { header: "Month from (UTC)", type: "instant", value: (row) => new Date(row.month) },
      ...amountColumns(MONTHLY_REPORTS[report], currency),
    ],
  });
}
