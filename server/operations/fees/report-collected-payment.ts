import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { changeAccount, requireNotDeleted } from "../../billing/change-account";
import { readAccount } from "../../billing/with-account";
import { formatInstant } from "../../domain/calendar";
import { instantSchema } from "../../domain/inputs";
import { invalidField, Refusal } from "../../domain/refusal";
import {
  addCollected,
  feeOn,
  findByReference,
  scheduleFeeInvoice,
} from "../../fees/collected-payments";
import { collectedPaymentFields } from "./collected-payment.schema";

export const reportCollectedPaymentSchema = z.strictObject({
  ...collectedPaymentFields,
  occurredAt: instantSchema.optional().describe("Left out, it is now."),
});

type Input = z.output<typeof reportCollectedPaymentSchema>;

function timeOfPayment(occurredAt: string | undefined, now: Date): Date {
  const time = new Date(occurredAt ?? now);
  if (time > now)
    throw invalidField(
      "occurredAt",
      `This is in the future. The account's time is ${formatInstant(now)}.`,
    );
  return time;
}

export async function previewCollectedPayment(
  accountId: string,
  { amount, occurredAt }: Input,
): Promise<{ fee: number }> {
  const state = await readAccount(accountId);
  requireNotDeleted(state);
  timeOfPayment(occurredAt, state.now);
  return { fee: feeOn(amount) };
}

/** Notes a payment from which the host app has already had the fee taken. */
export function reportCollectedPayment(
  accountId: string,
  { occurredAt, ...details }: Input,
  caller: Caller,
): Promise<{ id: string; fee: number }> {
  return changeAccount(accountId, caller, async (change) => {
    const first = (await findByReference(change, details.reference))?.payment;
    if (first?.occurredAt) return { id: first.id, fee: first.fee };
    if (first)
      throw new Refusal(
        "already_exists",
        "This reference belongs to a PayPal order that has not been paid. Use another.",
      );

    scheduleFeeInvoice(change);
    return addCollected(change, details, timeOfPayment(occurredAt, change.now));
  });
}
