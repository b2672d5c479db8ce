import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { enterCredits } from "../../accounts/credit-entries";
import { changeAccount } from "../../billing/change-account";
import { creditCountSchema } from "../../domain/inputs";
import { countOf } from "../../domain/wording";

export const grantCreditsSchema = z.strictObject({ credits: creditCountSchema });

/** Free of charge, with no invoice. */
export function grantCredits(
  accountId: string,
  { credits }: z.output<typeof grantCreditsSchema>,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, (change) => {
    enterCredits(change, credits, "grant");
    // Running out again is news again.
    if (change.account.smsAlertSent === "empty") change.account.smsAlertSent = "low";
    change.record(`Granted ${countOf(credits, "SMS credit")} free of charge.`, { alert: true });
  });
}
