import { addMs, billingDate, DAY_MS, formatInstant, MONTHS_IN_CYCLE } from "../../domain/calendar";
import type { Term } from "../../domain/subscription";
import type { Cycle } from "../../domain/types";
import { looseKey } from "../column-names";
import { BadValue, quoted } from "../faults";
import type { Cell } from "../read/table";
import type { RowReader } from "../row-reader";
import { parseDate, type WrittenDate } from "../values/parse-date";
import type { ImportContext } from "./subscriber";

type Schedule = Pick<Term, "anchorAt" | "monthsBilled" | "periodStart" | "periodEnd">;

export function parseCycle(cell: Cell): Cycle | BadValue {
  const word = looseKey(String(cell));
  if (/^month(ly)?$/.test(word)) return "monthly";
  if (/^(annual|year)(ly)?$/.test(word)) return "annual";
  return new BadValue(`${quoted(cell)} is neither monthly nor annual.`);
}

/** Without an anchor, the next billing date is the anchor. */
export function readSchedule(
  reader: RowReader,
  cycle: Cycle | undefined,
  context: ImportContext,
): Schedule | undefined {
  const next = reader.required("next_billing_at", (cell) => parseDate(cell, context));
  const anchor = reader.optional("anchor_at", (cell) => parseDate(cell, context)) ?? next;
  if (!next || !anchor) return undefined;

  const [anchorAt, periodEnd] = [withTimeOf(next, anchor), withTimeOf(anchor, next)];
  const monthsBilled = monthNumber(periodEnd) - monthNumber(anchorAt);
  const reached = billingDate(anchorAt, monthsBilled);
  if (periodEnd < context.now) {
    reader.refuse("next_billing_at", `${formatInstant(periodEnd)} is in the past.`);
  } else if (anchorAt > periodEnd) {
    reader.refuse("anchor_at", `${formatInstant(anchorAt)} is after the next billing date.`);
  } else if (reached.getTime() !== periodEnd.getTime()) {
    const message = `Whole months from this anchor lead to ${reached.toISOString()}, not to the next billing date ${periodEnd.toISOString()}.`;
    reader.refuse("anchor_at", message.replaceAll(".000Z", "Z"));
  } else if (cycle) {
    const periodStart = billingDate(anchorAt, monthsBilled - MONTHS_IN_CYCLE[cycle]);
    return { anchorAt, monthsBilled, periodStart, periodEnd };
  }
  return undefined;
}

/** Both dates fall at one time of day, so a date written without it takes the other's. */
function withTimeOf(other: WrittenDate, date: WrittenDate): Date {
  return date.hasTime ? date.at : addMs(date.at, other.at.getTime() % DAY_MS);
}

function monthNumber(date: Date): number {
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}
