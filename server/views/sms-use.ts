import { and, between, eq, sql } from "drizzle-orm";
import { smsDailyUse, smsMessages } from "../../db/schema/sms";
import { addDays, daysBetween, later } from "../domain/calendar";
import { dayOf } from "../domain/sms-days";
import { db } from "../platform/database";
import { matchingSms, type SmsFilter } from "./sms-log";

const USUAL_DAYS = 30;
const MOST_DAYS = 366;

export type DayOfUse = { day: string; credits: number };

function selectUse(accountId: string, from: string, to: string, phone = ""): Promise<DayOfUse[]> {
  if (!phone)
    return db()
      .select()
      .from(smsDailyUse)
      .where(and(eq(smsDailyUse.accountId, accountId), between(smsDailyUse.day, from, to)));

  const day = sql<string>`to_char(${smsMessages.sentAt} at time zone 'UTC', 'YYYY-MM-DD')`;
  return db()
    .select({ day, credits: sql`sum(${smsMessages.credits})`.mapWith(Number) })
    .from(smsMessages)
    .where(matchingSms(accountId, { from, to, phone }))
    .groupBy(day);
}

/** Every day of the range, up to its last year. Without one, the 30 days that end with `latest`. */
export async function readDailyUse(
  accountId: string,
  { from, to, phone }: SmsFilter,
  latest: Date,
): Promise<DayOfUse[]> {
  const last = new Date(to ?? dayOf(latest));
  const first = from
    ? later(new Date(from), addDays(last, 1 - MOST_DAYS))
    : addDays(last, 1 - USUAL_DAYS);
  const used = await selectUse(accountId, dayOf(first), dayOf(last), phone);
  const creditsByDay = new Map(used.map(({ day, credits }) => [day, credits]));
  return Array.from({ length: daysBetween(first, last) + 1 }, (_, index) => {
    const day = dayOf(addDays(first, index));
    return { day, credits: creditsByDay.get(day) ?? 0 };
  });
}
