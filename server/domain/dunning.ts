import { addDays, later } from "./calendar";
import type { Days } from "./catalog";

export type DunningFacts = {
  failedAt: Date;
  lastRetryDay: number;
  warnedAt: Date | null;
  extraDays: number;
};

export type DunningDates = {
  suspendAt: Date;
  warnAt: Date;
  lapseAt: Date;
  retry: { day: number; at: Date } | null;
};

export function dunningDates(
  { failedAt, lastRetryDay, warnedAt, extraDays }: DunningFacts,
  days: Days,
): DunningDates {
  const onDay = (day: number): Date => addDays(failedAt, day + extraDays);
  const warnAt = onDay(days.finalWarning);
  // A warning that downtime made late keeps its full notice.
  const lapseAt = addDays(later(warnAt, warnedAt ?? warnAt), days.lapse - days.finalWarning);
  const day = days.retries.find((retry) => retry > lastRetryDay);
  // The last retry stays just ahead of the loss of seats, however far that has moved.
  const retry =
    day === undefined ? null : { day, at: day === days.lapse ? lapseAt : addDays(failedAt, day) };
  return { suspendAt: onDay(days.suspension), warnAt, lapseAt, retry };
}
