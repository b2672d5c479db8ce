import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { changeAccount } from "../../billing/change-account";
import { formatDate } from "../../domain/calendar";
import { cycleSchema } from "../../domain/inputs";
import { requireSettledSubscription } from "../../payments/conflicts";
import { requireRenewalPaid, requireSubscription } from "../../subscriptions/lifecycle";
import { requireRenewable } from "./renewal-limit";

export const changeCycleSchema = z.strictObject({
  cycle: cycleSchema.describe("The current cycle reverts a pending switch."),
});

/** Only the next renewal is affected, so there is nothing to pay now. */
export function changeCycle(
  accountId: string,
  { cycle }: z.output<typeof changeCycleSchema>,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, (change) => {
    const subscription = requireSubscription(change);
    if (subscription.nextCycle === cycle) return;
    requireSettledSubscription(change);
    requireRenewalPaid(change);
    requireRenewable(change, { nextCycle: cycle });

    subscription.nextCycle = cycle;
    // A notice that has gone out now names the wrong amount.
    subscription.advanceNoticeSent = false;
    change.record(
      cycle === subscription.cycle
        ? `Reverted the switch of billing cycle. Billing stays ${cycle}.`
        : `Switched to ${cycle} billing from ${formatDate(subscription.periodEnd)}.`,
    );
  });
}
