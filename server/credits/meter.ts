import { sql } from "drizzle-orm";
import { smsDailyUse, type SmsMessage } from "../../db/schema/sms";
import type { AccountChange } from "../accounts/change";
import { enterCredits } from "../accounts/credit-entries";
import { Refusal } from "../domain/refusal";
import { dayOf } from "../domain/sms-days";
import { countOf } from "../domain/wording";
import { alertIfLow } from "./alerts";

type Metered = Pick<SmsMessage, "id" | "sentAt" | "credits">;

async function addToDay({ tx, account }: AccountChange, at: Date, credits: number): Promise<void> {
  await tx
    .insert(smsDailyUse)
    .values({ accountId: account.id, day: dayOf(at), credits })
    .onConflictDoUpdate({
      target: [smsDailyUse.accountId, smsDailyUse.day],
      set: { credits: sql`${smsDailyUse.credits} + ${credits}` },
    });
}

export async function spendCredits(change: AccountChange, message: Metered): Promise<void> {
  const { id, sentAt, credits } = message;
  const { smsCredits } = change.account;
  if (credits > smsCredits)
    throw new Refusal(
      "insufficient_credits",
      `This message costs ${countOf(credits, "SMS credit")}, and the account has ${smsCredits}.`,
      { extra: { credits, smsCredits } },
    );
  enterCredits(change, -credits, "message", id);
  await addToDay(change, sentAt, credits);
  alertIfLow(change);
}

export async function returnCredits(change: AccountChange, message: Metered): Promise<void> {
  enterCredits(change, message.credits, "message_returned", message.id);
  await addToDay(change, message.sentAt, -message.credits);
}
