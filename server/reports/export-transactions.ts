import type { z } from "zod";
import type { Invoice } from "../../db/schema/invoices";
import { readAccount } from "../billing/with-account";
import { dayOf } from "../domain/sms-days";
import { INVOICE_STATUS_LABELS, INVOICE_TYPE_LABELS } from "../domain/wording";
import type { Column } from "../spreadsheets/columns";
import { spreadsheetResponse } from "../spreadsheets/spreadsheet-response";
import { invoiceAmounts } from "../views/invoice-tables";
import { shownStatus } from "../views/invoice-text";
import {
  listTransactions,
  type TransactionFilter,
  transactionFilterSchema,
} from "../views/transactions";
import { formatSchema, readEveryRow } from "./exporting";

export const exportTransactionsSchema = transactionFilterSchema.extend({
  format: formatSchema,
});

type Row = Invoice & { currency: string; total: number };

function moneyColumn(header: string, amountOf: (row: Row) => number): Column<Row> {
  return {
    header,
    type: "money",
    value: (row) => ({ amount: amountOf(row), currency: row.currency }),
  };
}

const COLUMNS: Column<Row>[] = [
  { header: "Date (UTC)", type: "instant", value: (row) => row.issuedAt },
  { header: "Number", type: "text", width: 14, value: (row) => row.number },
  { header: "Type", type: "text", width: 18, value: (row) => INVOICE_TYPE_LABELS[row.type] },
  {
    header: "Status",
    type: "text",
    width: 12,
    value: (row) => INVOICE_STATUS_LABELS[shownStatus(row)],
  },
  { header: "Method", type: "text", width: 38, value: (row) => row.paidWith },
  { header: "Currency", type: "text", width: 10, value: (row) => row.currency },
  moneyColumn("Subtotal", (row) => row.total - row.tax),
  moneyColumn("Tax", (row) => row.tax),
  moneyColumn("Total", (row) => row.total),
];

/** A fee invoice has a row for each of its currencies, so that every amount stays a number. */
async function* readRows(accountId: string, filter: TransactionFilter): AsyncGenerator<Row> {
  const invoices = readEveryRow(({ size, cursor }) =>
    listTransactions(accountId, { ...filter, cursor }, size),
  );
  for await (const invoice of invoices) {
    yield* invoiceAmounts(invoice).map(({ currency, total }) => ({ ...invoice, currency, total }));
  }
}

export async function exportTransactions(
  accountId: string,
  { format, ...filter }: z.output<typeof exportTransactionsSchema>,
): Promise<Response> {
  const { now } = await readAccount(accountId);
  return spreadsheetResponse({
    format,
    filename: `transactions-${dayOf(now)}`,
    columns: COLUMNS,
    rows: readRows(accountId, filter),
  });
}
