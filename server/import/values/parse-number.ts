import { currencyDigits, parseAmount } from "../../domain/money";
import { BadValue, quoted } from "../faults";
import type { Cell } from "../read/table";

const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const MAX_CHARACTERS = 50;

// Thousands come in threes, or in India's twos before the last three.
const SPELLINGS: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}(?:[, '’]\d{2,3})*[, '’]\d{3})(?:\.(\d+))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d+))?$/,
};
const EXPONENTIAL = /^\d([.,]\d+)?E[+-]\d\d?$/i;
const UNIT = /^([^\d.,\s+(−-]*)\s*(.*?)\s*([^\d.,\s)-]*)$/;

const unitsByCurrency = new Map<string, Set<string>>();

/** The mark that this cell proves the file to use, as 12,50 does and 1,250 does not. */
export function decimalMarkShownBy(cell: Cell): DecimalMark | null {
  if (typeof cell === "number") return null;
  const [only, other] = DECIMAL_MARKS.filter((mark) => readWith(splitUnit(cell).digits, mark));
  return other ? null : (only ?? null);
}

export function parseCount(cell: Cell, mark: DecimalMark | null, max: number): number | BadValue {
  // With nothing to settle it, 2,500 is still clear: there is no half seat.
  const counts = readings(cell, mark).filter((decimal) => /^\d+(\.0+)?$/.test(decimal));
  if (counts.length > 1) return ambiguous(cell, counts);
  if (counts.length === 0)
    return new BadValue(`${quoted(cell)} is not a whole number of 0 or more.`);
  if (Number(counts[0]) <= max) return Number(counts[0]);
  return new BadValue(`${quoted(cell)} is above the limit of ${max.toLocaleString("en-US")}.`);
}

/** In the currency's smallest unit. A sign or code beside the number must be this currency's. */
export function parsePrice(
  cell: Cell,
  mark: DecimalMark | null,
  currency: string,
): number | BadValue {
  const { digits, units } = splitUnit(String(cell));
  const [decimal, other] = readings(typeof cell === "number" ? cell : digits, mark);
  if (!decimal) return new BadValue(`${quoted(cell)} is not a price of 0 or more, such as 12.50.`);
  if (!units.every((unit) => unitsOf(currency).has(unit.toUpperCase())))
    return new BadValue(`${quoted(cell)} is not a price in ${currency}, the catalog's currency.`);
  if (other) return ambiguous(cell, [decimal, other]);
  const places = currencyDigits(currency);
  return (
    parseAmount(decimal, currency) ??
    new BadValue(`${quoted(cell)} is too large, or has more than ${currency}'s ${places} decimals.`)
  );
}

/** Each plain decimal that the cell may mean. The file's mark decides where there are two. */
function readings(cell: Cell, mark: DecimalMark | null): string[] {
  if (typeof cell === "number") return cell >= 0 ? [String(cell)] : [];
  if (EXPONENTIAL.test(cell)) return [String(Number(cell.replace(",", ".")))];
  const [point, comma] = [readWith(cell, "point"), readWith(cell, "comma")];
  if (!point || !comma || point === comma) return [point ?? comma].filter((text) => text !== null);
  return mark ? [{ point, comma }[mark]] : [point, comma];
}

function readWith(text: string, mark: DecimalMark): string | null {
  const match =
    text.length > MAX_CHARACTERS
      ? null
      : SPELLINGS[mark].exec(text.normalize("NFKC").replace(/^\+/, ""));
  if (!match?.[0]) return null;
  const whole = match[1]?.replace(/\D/g, "") || "0";
  return match[2] ? `${whole}.${match[2]}` : whole;
}

function ambiguous(cell: Cell, decimals: string[]): BadValue {
  const meanings = decimals.map(Number).sort((a, b) => a - b);
  return new BadValue(
    `${quoted(cell)} is ambiguous: it may be ${meanings.join(" or ")}.`,
    "decimalMark",
  );
}

function splitUnit(text: string): { digits: string; units: string[] } {
  const [, before = "", digits = "", after = ""] =
    text.length > MAX_CHARACTERS ? [] : (UNIT.exec(text.normalize("NFKC")) ?? []);
  return { digits, units: [before, after].filter(Boolean) };
}

/** For USD: "USD", "$" and "US$". */
function unitsOf(currency: string): Set<string> {
  let units = unitsByCurrency.get(currency);
  if (!units) {
    const signs = (["symbol", "narrowSymbol"] as const).flatMap((currencyDisplay) =>
      new Intl.NumberFormat("en-001", { style: "currency", currency, currencyDisplay })
        .formatToParts(1)
        .filter(({ type }) => type === "currency")
        .map(({ value }) => value.normalize("NFKC").toUpperCase()),
    );
    units = new Set([currency, ...signs]);
    unitsByCurrency.set(currency, units);
  }
  return units;
}
