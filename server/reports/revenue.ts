import { z } from "zod";
import type { RevenueMetric } from "../../db/schema/revenue";
import { startOfMonth } from "../domain/calendar";
import { sum } from "../domain/money";
import { countryName, needsState, regionsOf } from "../domain/places";
import { catalog } from "../platform/catalog";
import { type Figure, readFigures } from "./revenue-totals";

export const MRR_MOVEMENTS = ["new", "expansion", "reactivation", "contraction", "churn"] as const;
export const CASH_FLOWS = ["collected", "fees", "refunded", "disputed"] as const;

const DEFAULT_MONTHS = 12;

const monthSchema = z
  .string()
  .regex(/^(20\d\d|2100)-(0[1-9]|1[0-2])$/, "Give a month such as 2027-01.");

export const revenueFilterSchema = z.object({
  from: monthSchema.optional(),
  to: monthSchema.optional(),
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/, "Give a currency such as USD.")
    .optional(),
});

export type RevenueFilter = z.output<typeof revenueFilterSchema>;

/** What was lost or given back is negative. `mrr` is that at the end of the month. */
export type RevenueMonth = Record<RevenueMetric | "mrr" | "netCash", number> & { month: string };

export type RegionTax = { region: string; name: string; taxable: number; tax: number };

export type Revenue = Required<RevenueFilter> & {
  openingMrr: number;
  months: RevenueMonth[];
  /** Most tax first. */
  regions: RegionTax[];
  /** What a filter can choose from. */
  choices: { months: string[]; currencies: string[] };
};

function monthAfter(month: string, count: number): string {
  return startOfMonth(new Date(month), count).toISOString().slice(0, 7);
}

function monthsBetween(from: string, to: string): string[] {
  const months = [];
  for (let month = from; month <= to; month = monthAfter(month, 1)) months.push(month);
  return months;
}

function total(figures: Figure[], metrics: readonly RevenueMetric[]): number {
  return sum(figures.filter(({ metric }) => metrics.includes(metric)).map(({ amount }) => amount));
}

function byMonth(figures: Figure[], months: string[], openingMrr: number): RevenueMonth[] {
  const metrics = [...MRR_MOVEMENTS, ...CASH_FLOWS, "saved", "taxable", "tax"] as const;
  let mrr = openingMrr;
  return months.map((month) => {
    const own = figures.filter((figure) => figure.month === month);
    const amounts = Object.fromEntries(metrics.map((metric) => [metric, total(own, [metric])]));
    mrr += total(own, MRR_MOVEMENTS);
    return { ...amounts, month, mrr, netCash: total(own, CASH_FLOWS) } as RevenueMonth;
  });
}

/** A state counts as a region of its own only in countries whose addresses need one. */
function placeOf(region: string): Pick<RegionTax, "region" | "name"> {
  const [country = "", ...rest] = region.split("-");
  const state =
    needsState(country) && regionsOf(country).find(({ code }) => code === rest.join("-"));
  return state
    ? { region, name: `${state.name}, ${countryName(country)}` }
    : { region: country, name: countryName(country) };
}

function byRegion(figures: Figure[]): RegionTax[] {
  const regions = new Map<string, RegionTax>();
  for (const { metric, region, amount } of figures) {
    if (metric !== "tax" && metric !== "taxable") continue;
    const place = placeOf(region);
    const row = regions.get(place.region) ?? { ...place, taxable: 0, tax: 0 };
    row[metric] += amount;
    regions.set(place.region, row);
  }
  return [...regions.values()].sort((a, b) => b.tax - a.tax || a.region.localeCompare(b.region));
}

/** By calendar month in UTC, in one currency. Without a range, the twelve months up to now. */
export async function readRevenue(filter: RevenueFilter, now = new Date()): Promise<Revenue> {
  const home = catalog().currency;
  const thisMonth = now.toISOString().slice(0, 7);
  const { currency = home, to: end = thisMonth } = filter;
  const start = filter.from ?? monthAfter(end, 1 - DEFAULT_MONTHS);
  const [from, to] = start <= end ? [start, end] : [end, start];

  const all = await readFigures();
  const figures = all.filter((figure) => (figure.currency || home) === currency);
  const inRange = figures.filter(({ month }) => month >= from && month <= to);
  const openingMrr = total(
    figures.filter(({ month }) => month < from),
    MRR_MOVEMENTS,
  );
  const known = [from, to, thisMonth, ...all.map(({ month }) => month)].sort();
  return {
    ...{ from, to, currency, openingMrr },
    months: byMonth(inRange, monthsBetween(from, to), openingMrr),
    regions: byRegion(inRange),
    choices: {
      months: monthsBetween(known[0]!, known.at(-1)!),
      currencies: [...new Set([home, currency, ...all.map((figure) => figure.currency || home)])],
    },
  };
}

export const REVENUE_LABELS: Record<Exclude<keyof RevenueMonth, "month">, string> = {
  mrr: "MRR",
  new: "New",
  expansion: "Expansion",
  reactivation: "Reactivation",
  contraction: "Contraction",
  churn: "Churn",
  collected: "Invoices paid",
  fees: "Transaction fees",
  refunded: "Refunds",
  disputed: "Disputes lost",
  netCash: "Net cash",
  saved: "Saved",
  taxable: "Taxed sales",
  tax: "Tax",
};
