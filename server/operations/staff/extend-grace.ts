import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { changeAccount } from "../../billing/change-account";
import { formatDate } from "../../domain/calendar";
import { dunningDates } from "../../domain/dunning";
import { Refusal } from "../../domain/refusal";
import { countOf } from "../../domain/wording";
import { catalog } from "../../platform/catalog";

export const extendGraceSchema = z.strictObject({
  days: z
    .int("Enter a whole number of days.")
    .min(1, "Enter at least 1 day.")
    .max(90, "Extend by at most 90 days at a time."),
});

/** Puts off suspension, the last warning and the loss of seats. It lifts a suspension that is then early. */
export function extendGrace(
  accountId: string,
  { days }: z.output<typeof extendGraceSchema>,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, (change) => {
    const { collection, now } = change;
    if (!collection?.failedAt || collection.kind !== "renewal")
      throw new Refusal("nothing_to_pay", "This account has no unpaid renewal.");
    collection.extraDays += days;
    const { suspendAt, warnAt, lapseAt } = dunningDates(
      { ...collection, failedAt: collection.failedAt },
      catalog().days,
    );
    if (now < warnAt) collection.warnedAt = null;
    if (now < suspendAt) change.setStatus("past_due");
    change.record(
      `Extended the time to pay by ${countOf(days, "day")}. The seats are kept until ${formatDate(lapseAt)}.`,
      { invoiceId: collection.invoiceId, alert: true },
    );
  });
}
