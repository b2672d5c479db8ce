import { parseAmount, toDecimal } from "@/server/domain/money";
import { invalidField } from "@/server/domain/refusal";

/** Commas only as thousands separators: "1,50" may mean one and a half, and is not guessed at. */
function ungrouped(typed: string): string {
  const text = typed.trim();
  return /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll(",", "") : text;
}

/** In the currency's smallest unit, or null. */
export function typedAmount(typed: string, currency: string): number | null {
  return parseAmount(ungrouped(typed), currency);
}

export function typedCount(typed: string): number | null {
  const digits = ungrouped(typed);
  return /^\d{1,15}$/.test(digits) ? Number(digits) : null;
}

export function requireAmount(field: string, typed: string, currency: string): number {
  const amount = typedAmount(typed, currency);
  if (amount === null)
    throw invalidField(field, `Enter an amount such as ${toDecimal(1250, currency)}.`);
  return amount;
}

export function requireCount(field: string, typed: string): number {
  const count = typedCount(typed);
  if (count === null) throw invalidField(field, "Enter a whole number.");
  return count;
}
