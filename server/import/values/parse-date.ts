import { DAY_MS, MINUTE_MS } from "../../domain/calendar";
import { BadValue, quoted } from "../faults";
import type { Cell } from "../read/table";

export type DateOrder = "dmy" | "mdy";

export type DateConventions = { dateOrder: DateOrder | null; date1904: boolean };

/** Without a time of day, `at` is midnight UTC. */
export type WrittenDate = { at: Date; hasTime: boolean };

type Day = [year: number, month: number, day: number];

const FIRST_YEAR = 1970;
const LAST_YEAR = 2199;
const MAX_CHARACTERS = 100;

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const CLOCK = /(?:t|,? (?:at )?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)?(.*)$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:t(\d\d)(\d\d)(\d\d)(.*))?$/;
const ZONE = /^,? ?(?:z|utc|gmt)? ?(?:([+-])(\d{1,2})(?::?([0-5]\d))?(?: \(.*\)| utc)?)?$/;
const YEAR_FIRST = /^(\d{4})[-/. ] ?(\d{1,2})[-/. ] ?(\d{1,2})\.?$/;
const YEAR_LAST = /^(\d{1,2})[-/. ] ?(\d{1,2})[-/. ] ?(\d{4}|\d\d)\.?$/;
const SERIAL = /^\d{5}([.,]\d+)?$/;
const UNIX_TIME = /^\d{10}(\d{3})?$/;

/** The order that this cell proves the file to have, as 31/01/2027 does. */
export function dateOrderShownBy(cell: Cell): DateOrder | null {
  const [, first, second] = YEAR_LAST.exec(normalized(cell).replace(CLOCK, "")) ?? [];
  if (Number(first) > 12 === Number(second) > 12) return null;
  return Number(first) > 12 ? "dmy" : "mdy";
}

/** A time without a zone is in UTC. Parts of a second are dropped. */
export function parseDate(cell: Cell, conventions: DateConventions): WrittenDate | BadValue {
  const text = normalized(cell);
  const date = fromCount(text, conventions.date1904) ?? fromWords(text, conventions.dateOrder);
  if (date instanceof BadValue) return new BadValue(`${quoted(cell)} ${date.message}`, date.option);
  const year = date.at.getUTCFullYear();
  if (year >= FIRST_YEAR && year <= LAST_YEAR) return date;
  return new BadValue(`${quoted(cell)} is not a date from ${FIRST_YEAR} to ${LAST_YEAR}.`);
}

function normalized(cell: Cell): string {
  return String(cell)
    .slice(0, MAX_CHARACTERS)
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(WEEKDAY, "")
    .replace(COMPACT, (_, year, month, day, hour, minute, second, zone) =>
      [`${year}-${month}-${day}`, hour ? `t${hour}:${minute}:${second}${zone}` : ""].join(""),
    );
}

/** A spreadsheet's days since its epoch, or the Unix time that Stripe's API gives. */
function fromCount(text: string, date1904: boolean): WrittenDate | null {
  if (UNIX_TIME.test(text))
    return { at: new Date(Number(text.slice(0, 10)) * 1000), hasTime: true };
  if (!SERIAL.test(text)) return null;
  const days = Number(text.replace(",", "."));
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const at = new Date(epoch + Math.round((days * DAY_MS) / 1000) * 1000);
  return { at, hasTime: !Number.isInteger(days) };
}

function fromWords(text: string, order: DateOrder | null): WrittenDate | BadValue {
  const clock = CLOCK.exec(text);
  const day = readDay(text.slice(0, clock?.index), order);
  if (day instanceof BadValue) return day;
  const midnight = new Date(0);
  midnight.setUTCFullYear(day[0], day[1] - 1, day[2]);
  if (midnight.getUTCMonth() !== day[1] - 1 || midnight.getUTCDate() !== day[2])
    return new BadValue("is not a day of the calendar.");
  const time = clock ? readTime(clock) : 0;
  if (time instanceof BadValue) return time;
  return { at: new Date(midnight.getTime() + time), hasTime: clock !== null };
}

function readDay(text: string, order: DateOrder | null): Day | BadValue {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return [Number(iso[1]), Number(iso[2]), Number(iso[3])];
  const numeric = YEAR_LAST.exec(text);
  if (!numeric)
    return readNamedMonth(text) ?? new BadValue("is not a date. Write it as 2027-03-31.");
  const [first, second] = [Number(numeric[1]), Number(numeric[2])];
  if (!order && first !== second && Math.max(first, second) <= 12)
    return new BadValue("is ambiguous: the day or the month may come first.", "dateOrder");
  const year = fullYear(numeric[3] ?? "");
  return order === "mdy" ? [year, first, second] : [year, second, first];
}

/** "Mar 31, 2027", "31st March 2027", "31-Mar-27" or "2027-Mar-31". */
function readNamedMonth(text: string): Day | null {
  const words = text.replace(/(?<=\d)(st|nd|rd|th)\b( of)?/, "").match(/[^ ,./\d-]+|\d+/g) ?? [];
  const [name = "", ...otherNames] = words.filter((word) => !/^\d/.test(word));
  const [first = "", second = ""] = words.filter((word) => /^\d/.test(word));
  const month = MONTHS.findIndex((full) => name.length >= 3 && full.startsWith(name)) + 1;
  if (month === 0 || words.length !== 3 || otherNames.length > 0) return null;
  const [day, year] = first.length === 4 ? [second, first] : [first, second];
  return [fullYear(year), month, Number(day)];
}

function fullYear(digits: string): number {
  if (digits.length !== 2) return Number(digits);
  return Number(digits) + (Number(digits) < FIRST_YEAR % 100 ? 2000 : 1900);
}

/** Milliseconds from midnight UTC of the written day. */
function readTime([, hours, minutes, seconds, half, zoneText]: RegExpExecArray): number | BadValue {
  const zone = ZONE.exec(zoneText ?? "");
  if (!zone || Number(zone[2]) > 14)
    return new BadValue("has no clear time zone. Write UTC or an offset such as -05:00.");
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59)
    return new BadValue("has a time of day that does not exist.");
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const offset = (Number(zone[2] ?? 0) * 60 + Number(zone[3] ?? 0)) * (zone[1] === "-" ? -1 : 1);
  return (hour * 60 + Number(minutes) - offset) * MINUTE_MS + Number(seconds ?? 0) * 1000;
}
