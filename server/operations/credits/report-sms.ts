import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { smsMessages } from "../../../db/schema/sms";
import { seatAssignments } from "../../../db/schema/subscriptions";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import { findMember } from "../../accounts/members";
import { changeAccount } from "../../billing/change-account";
import { spendCredits } from "../../credits/meter";
import { LIMITS } from "../../domain/limits";
import { Refusal } from "../../domain/refusal";
import { countCodePoints, creditsForText } from "../../domain/sms-cost";
import { digitsOf, normalizeNumber } from "../../domain/sms-numbers";
import { seatsWork } from "../../domain/subscription";
import { idSchema, lineSchema } from "../../domain/text";
import { catalog } from "../../platform/catalog";
import { newId } from "../../platform/ids";

const MAX_NUMBER_CHARACTERS = 40;

// Nothing is trimmed or replaced, as the carrier counts every space and line break.
const textSchema = z
  .string({ error: "Give the text of the message." })
  .min(1, "Give the text of the message.")
  .refine((text) => !/(?![\r\n])[\p{Cc}\p{Cs}]/u.test(text), "Remove the control characters.")
  .refine(
    (text) => countCodePoints(text) <= LIMITS.smsCharacters,
    `The limit is ${LIMITS.smsCharacters.toLocaleString("en-US")} characters a message.`,
  );

export const reportSmsSchema = z
  .strictObject({
    userId: idSchema.describe("The sender."),
    to: lineSchema(MAX_NUMBER_CHARACTERS)
      .min(1, "Enter a phone number.")
      .describe("Without a country code it is read as a US number."),
    recipient: lineSchema().min(1, "Say who receives the message."),
    template: lineSchema().min(1, "Name the template."),
    text: textSchema.describe("Counted, and never stored."),
    bookingPage: lineSchema().min(1, "Name the booking page.").nullish(),
    test: z.boolean().optional().describe("A test needs no seat, and has no booking page."),
  })
  .refine(({ bookingPage, test }) => test || bookingPage, {
    path: ["bookingPage"],
    error: "Name the booking page, or set test to true.",
  });

async function requireUsableSeat({ tx, account }: AccountChange, userId: string): Promise<void> {
  const held = and(eq(seatAssignments.accountId, account.id), eq(seatAssignments.userId, userId));
  if (!seatsWork(account.status) || (await tx.$count(seatAssignments, held)) === 0)
    throw new Refusal("seat_required", "The sender needs a seat, except for a test message.");
}

/** Takes the credits for a message that the host app is about to send. */
export function reportSms(
  accountId: string,
  { userId, to, recipient, template, text, bookingPage, test }: z.output<typeof reportSmsSchema>,
  caller: Caller,
): Promise<{ smsId: string }> {
  const number = normalizeNumber(to);
  const details = {
    accountId,
    userId,
    recipient,
    template,
    to: number,
    toDigits: digitsOf(number),
    bookingPage: test ? null : bookingPage,
    characters: countCodePoints(text),
    credits: creditsForText(text, catalog().sms.counting),
  };

  return changeAccount(accountId, caller, async (change) => {
    await findMember(change.tx, accountId, userId);
    if (change.account.status === "suspended")
      throw new Refusal("account_suspended", "The account is suspended, and sends no messages.");
    if (!test) await requireUsableSeat(change, userId);

    const message = { ...details, id: newId("sms"), sentAt: change.now, status: "sent" as const };
    await spendCredits(change, message);
    await change.tx.insert(smsMessages).values(message);
    return { smsId: message.id };
  });
}
