import { and, desc, eq, like, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { lastFourOf, type SmsMessage, smsMessages } from "../../db/schema/sms";
import { instantSchema } from "../domain/inputs";
import { notFound } from "../domain/refusal";
import { dayOf } from "../domain/sms-days";
import { digitsToFind } from "../domain/sms-numbers";
import { lineSchema } from "../domain/text";
import { db, type Queryable } from "../platform/database";
import { withinDays } from "./day-range";
import { cutPageBy, type Page } from "./list-position";

const DAY_MESSAGE = "Give a date in the years 2000 to 2100, such as 2027-01-31.";

/** A form sends the fields that were left empty too. An instant stands for its UTC day. */
const lenientDaySchema = z
  .string(DAY_MESSAGE)
  .refine(
    (text) =>
      text === "" ||
      instantSchema.safeParse(text.includes("T") ? text : `${text}T00:00:00Z`).success,
    DAY_MESSAGE,
  )
  .transform((text) => (text ? dayOf(text) : undefined))
  .optional();

export const smsFilterFields = {
  from: lenientDaySchema.describe("The first day, in UTC, such as `2027-01-31`."),
  to: lenientDaySchema.describe("The last day, which is included."),
  phone: lineSchema()
    .optional()
    .describe("A number however it is typed, or its last four or more digits."),
};

export type SmsFilter = { from?: string; to?: string; phone?: string };

export const daysInOrder = z.refine<SmsFilter>(({ from, to }) => !from || !to || from <= to, {
  path: ["to"],
  error: "The last day cannot be before the first.",
});

export const smsFilterSchema = z.object(smsFilterFields).check(daysInOrder);

function sentTo(phone: string): SQL | undefined {
  const { digits, isWhole } = digitsToFind(phone);
  const { to, toDigits } = smsMessages;
  const number = isWhole ? eq(toDigits, digits) : like(toDigits, `%${digits}`);
  return and(eq(lastFourOf(toDigits), lastFourOf(digits)), digits ? number : eq(to, phone));
}

export function matchingSms(accountId: string, { from, to, phone }: SmsFilter): SQL | undefined {
  return and(
    eq(smsMessages.accountId, accountId),
    withinDays(smsMessages.sentAt, from, to),
    phone ? sentTo(phone) : undefined,
  );
}

/** Anything but the position at which a page ended means the first page. */
function olderThan(cursor: unknown): SQL | undefined {
  const [, ms, seq] = /^(\d{1,13})-(\d{1,15})$/.exec(String(cursor)) ?? [];
  if (!ms) return undefined;
  const at = new Date(Number(ms)).toISOString();
  return sql`(${smsMessages.sentAt}, ${smsMessages.seq}) < (${at}::timestamptz, ${Number(seq)})`;
}

/** Newest first. */
export async function listSms(
  accountId: string,
  filter: SmsFilter,
  { size, cursor }: { size: number; cursor?: unknown },
): Promise<Page<SmsMessage>> {
  const rows = await db()
    .select()
    .from(smsMessages)
    .where(and(matchingSms(accountId, filter), olderThan(cursor)))
    .orderBy(desc(smsMessages.sentAt), desc(smsMessages.seq))
    .limit(size + 1);
  return cutPageBy(rows, size, ({ sentAt, seq }) => `${sentAt.getTime()}-${seq}`);
}

export async function findSms(tx: Queryable, accountId: string, id: string): Promise<SmsMessage> {
  const [message] = await tx
    .select()
    .from(smsMessages)
    .where(and(eq(smsMessages.accountId, accountId), eq(smsMessages.id, id)));
  if (!message) throw notFound("message");
  return message;
}
