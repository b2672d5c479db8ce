import type { Catalog } from "../domain/catalog";
import { formatInstant, later } from "../domain/calendar";
import { formatMoney } from "../domain/money";
import type { Cycle } from "../domain/types";
import type { SubscriberRecords } from "./subscriber-records";

/** Everything after `alreadyKnown` describes the new accounts alone. */
export type ImportSummary = {
  skippedColumns: string[];
  rows: number;
  created: number;
  /** Rows whose `external_id` an account already has. They are left alone. */
  alreadyKnown: number;
  cycles: Record<Cycle, number>;
  seats: { product: string; name: string; count: number }[];
  currency: string;
  mrr: number;
  smsCredits: number;
  renewals: { first: Date; last: Date } | null;
  withoutMethod: number;
  withoutBusiness: number;
};

export function emptySummary(
  { products, currency }: Catalog,
  skippedColumns: string[],
): ImportSummary {
  return {
    skippedColumns,
    rows: 0,
    created: 0,
    alreadyKnown: 0,
    cycles: { monthly: 0, annual: 0 },
    seats: products.map(({ id, name }) => ({ product: id, name, count: 0 })),
    currency,
    mrr: 0,
    smsCredits: 0,
    renewals: null,
    withoutMethod: 0,
    withoutBusiness: 0,
  };
}

export function addToSummary(
  summary: ImportSummary,
  rows: number,
  created: SubscriberRecords[],
): void {
  summary.rows += rows;
  summary.created += created.length;
  summary.alreadyKnown += rows - created.length;
  for (const { account, subscription, methods } of created) {
    const { cycle, items, periodEnd } = subscription;
    const { first, last } = summary.renewals ?? { first: periodEnd, last: periodEnd };
    summary.renewals = {
      first: periodEnd < first ? periodEnd : first,
      last: later(periodEnd, last),
    };
    summary.cycles[cycle] += 1;
    for (const seats of summary.seats)
      seats.count += items.find(({ product }) => product === seats.product)?.paid ?? 0;
    summary.mrr += account.mrr;
    summary.smsCredits += account.smsCredits;
    if (methods.length === 0) summary.withoutMethod += 1;
    if (!account.business) summary.withoutBusiness += 1;
  }
}

/** The summary as labelled lines, for the terminal and the console alike. */
export function summaryLines(summary: ImportSummary): [label: string, value: string][] {
  const count = (value: number): string => value.toLocaleString("en-US");
  const rows: [string, string][] = [
    ["Rows", count(summary.rows)],
    ["New accounts", count(summary.created)],
    ["Already known, left alone", count(summary.alreadyKnown)],
  ];
  if (summary.skippedColumns.length > 0)
    rows.push(["Columns not imported", summary.skippedColumns.join(", ")]);
  if (!summary.renewals) return rows;
  return [
    ...rows,
    ["Billed monthly", count(summary.cycles.monthly)],
    ["Billed annually", count(summary.cycles.annual)],
    ...summary.seats.map((seats): [string, string] => [`Seats: ${seats.name}`, count(seats.count)]),
    ["Monthly recurring revenue", formatMoney(summary.mrr, summary.currency)],
    ["SMS credits", count(summary.smsCredits)],
    ["Earliest renewal", formatInstant(summary.renewals.first)],
    ["Latest renewal", formatInstant(summary.renewals.last)],
    ["Without a payment method", count(summary.withoutMethod)],
    ["Without business details", count(summary.withoutBusiness)],
  ];
}
