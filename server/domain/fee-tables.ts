import { sum } from "./money";
import type { Line } from "./types";

export type FeeTable = { currency: string; lines: Line[]; total: number };

/** A fee invoice's lines as one table for each currency, in alphabetical order of currency. */
export function feeTables(lines: Line[]): FeeTable[] {
  const currencies = new Set(lines.flatMap((line) => line.currency ?? []));
  return [...currencies].sort().map((currency) => {
    const inCurrency = lines.filter((line) => line.currency === currency);
    return { currency, lines: inCurrency, total: sum(inCurrency.map((line) => line.amount)) };
  });
}

/** A fee invoice's total in each currency, such as `{ USD: 50000 }`. */
export function feeTotals(lines: Line[]): Record<string, number> {
  return Object.fromEntries(feeTables(lines).map(({ currency, total }) => [currency, total]));
}
