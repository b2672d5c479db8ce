import type { Invoice } from "../../db/schema/invoices";
import { formatPeriod } from "../domain/calendar";
import { feeTables } from "../domain/fee-tables";
import { formatMoney } from "../domain/money";
import type { Line, Quote } from "../domain/types";
import { EXEMPTION_NOTES } from "../domain/wording";

// An invoice's lines and totals, as both the page and the PDF show them.

/** A column of figures. `width` is in points, for the PDF; the description takes what is left. */
export type Column = {
  title: string;
  width: number;
  value: (line: Line, currency: string) => string;
};

export type Total = { label: string; amount: number; strong?: boolean };

export type LineTable = {
  title: string | null;
  currency: string;
  columns: Column[];
  lines: Line[];
  totals: Total[];
};

const quantity: Column["value"] = (line) => line.quantity.toLocaleString("en-US");
const unitPrice: Column["value"] = (line, currency) => formatMoney(line.unitPrice, currency);
const amount: Column["value"] = (line, currency) => formatMoney(line.amount, currency);

const LINE_COLUMNS: Column[] = [
  { title: "Quantity", width: 50, value: quantity },
  { title: "Unit price", width: 88, value: unitPrice },
  { title: "Amount", width: 100, value: amount },
];
const FEE_COLUMNS: Column[] = [
  { title: "Transaction fee", width: 88, value: unitPrice },
  { title: "Transactions", width: 70, value: quantity },
  { title: "Total", width: 100, value: amount },
];

export function linePeriod({ periodStart, periodEnd }: Line): string | null {
  return periodStart && periodEnd && formatPeriod(periodStart, periodEnd);
}

export function quoteTotals(quote: Pick<Quote, "subtotal" | "taxRate" | "tax" | "total">): Total[] {
  return [
    { label: "Subtotal", amount: quote.subtotal },
    { label: `Tax (${quote.taxRate}%)`, amount: quote.tax },
    { label: "Total", amount: quote.total, strong: true },
  ];
}

function invoiceTotals(invoice: Invoice): Total[] {
  const { type, status, amountRefunded } = invoice;
  const total = invoice.total ?? 0;
  const totals = quoteTotals({ ...invoice, subtotal: invoice.subtotal ?? 0, total });
  if (status === "open" && type !== "credit_note")
    totals.push({ label: "Amount due", amount: total, strong: true });
  if (amountRefunded > 0) totals.push({ label: "Amount refunded", amount: amountRefunded });
  return totals;
}

/** One table, or for a fee invoice one for each currency. */
export function invoiceTables(invoice: Invoice): LineTable[] {
  const { currency, lines } = invoice;
  if (currency !== null)
    return [
      { title: null, currency, columns: LINE_COLUMNS, lines, totals: invoiceTotals(invoice) },
    ];
  return feeTables(lines).map(({ total, ...table }) => ({
    ...table,
    title: `Fees in ${table.currency}`,
    columns: FEE_COLUMNS,
    totals: [{ label: `Total in ${table.currency}`, amount: total, strong: true }],
  }));
}

/** What an invoice comes to: one amount, or for a fee invoice one for each currency. */
export function invoiceAmounts({
  currency,
  total,
  lines,
}: Pick<Invoice, "currency" | "total" | "lines">): { currency: string; total: number }[] {
  return currency === null || total === null ? feeTables(lines) : [{ currency, total }];
}

/** Why no tax is charged, where that needs saying. */
export function taxNote({ type, taxExemption }: Invoice): string | null {
  if (type === "fees")
    return "Each fee was taken when its payment was collected. No tax is charged.";
  return taxExemption && EXEMPTION_NOTES[taxExemption];
}
