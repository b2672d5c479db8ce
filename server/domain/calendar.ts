import type { Cycle } from "./types";

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export const MONTHS_IN_CYCLE: Record<Cycle, number> = { monthly: 1, annual: 12 };

export function addMs(instant: Date, ms: number): Date {
  return new Date(instant.getTime() + ms);
}

export function addDays(instant: Date, days: number): Date {
  return addMs(instant, days * DAY_MS);
}

export function later(a: Date, b: Date): Date {
  return a > b ? a : b;
}

export function toWholeSecond(instant: Date): Date {
  return new Date(Math.floor(instant.getTime() / 1000) * 1000);
}

/** The anchor plus whole months. Counting from the anchor keeps the 31st after a short month. */
export function billingDate(anchor: Date, months: number): Date {
  const year = anchor.getUTCFullYear();
  const month = anchor.getUTCMonth() + months;
  const lastDay = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  const date = new Date(anchor);
  date.setUTCFullYear(year, month, Math.min(anchor.getUTCDate(), lastDay));
  return date;
}

/** Days of 24 hours, a started one counting as whole. */
export function daysBetween(from: Date, to: Date): number {
  return Math.ceil((to.getTime() - from.getTime()) / DAY_MS);
}

export function startOfMonth(instant: Date, monthsLater = 0): Date {
  return new Date(Date.UTC(instant.getUTCFullYear(), instant.getUTCMonth() + monthsLater, 1));
}

const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** "Jul 17, 2027", in UTC. */
export function formatDate(instant: Date | string): string {
  const date = new Date(instant);
  return `${MONTH_NAMES[date.getUTCMonth()]} ${date.getUTCDate()}, ${date.getUTCFullYear()}`;
}

/** "2027-07" as "Jul 2027". */
export function formatMonth(month: string): string {
  const date = new Date(month);
  return `${MONTH_NAMES[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}

/** "10:00 UTC". */
export function formatTime(instant: Date | string): string {
  return `${new Date(instant).toISOString().slice(11, 16)} UTC`;
}

/** "Jul 17, 2027, 10:00 UTC". */
export function formatInstant(instant: Date | string): string {
  return `${formatDate(instant)}, ${formatTime(instant)}`;
}

/** "Sep 2, 2026 – Oct 2, 2026", in UTC. */
export function formatPeriod(start: Date | string, end: Date | string): string {
  return `${formatDate(start)} – ${formatDate(end)}`;
}
