import { eq } from "drizzle-orm";
import { z } from "zod";
import { smsMessages } from "../../../db/schema/sms";
import type { Caller } from "../../accounts/caller";
import { changeAccount } from "../../billing/change-account";
import { returnCredits } from "../../credits/meter";
import { Refusal } from "../../domain/refusal";
import { neverLeft, SMS_STATUSES } from "../../domain/sms-statuses";
import { findSms } from "../../views/sms-log";

export const updateSmsStatusSchema = z.strictObject({
  status: z.enum(SMS_STATUSES, { error: "Choose sent, delivered, rejected or failed." }),
});

export function updateSmsStatus(
  accountId: string,
  { smsId, status }: z.output<typeof updateSmsStatusSchema> & { smsId: string },
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, async (change) => {
    const message = await findSms(change.tx, accountId, smsId);
    if (message.status === status) return;
    if (neverLeft(message.status))
      throw new Refusal("conflict", `This message is marked ${message.status}, which is final.`);
    // Carriers' reports come in any order, and "sent" says less than "delivered".
    if (status === "sent") return;

    if (neverLeft(status)) await returnCredits(change, message);
    await change.tx
      .update(smsMessages)
      .set({ status, credits: neverLeft(status) ? 0 : message.credits })
      .where(eq(smsMessages.id, smsId));
  });
}
