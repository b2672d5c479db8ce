import type { Caller } from "../../accounts/caller";
import { advanceQueuedPayments } from "../../billing/advance-payment";
import { changeAccount } from "../../billing/change-account";
import { chargeNextMethod } from "../../billing/collect";
import { invalidField } from "../../domain/refusal";
import { endSubscription } from "../../subscriptions/lifecycle";

/**
 * Ends all access at once. The timeline then issues the fee invoice, bills what is owed and removes
 * the payment methods, waiting for any payment that is still open.
 */
export async function deleteAccount(
  accountId: string,
  { confirmName }: { confirmName?: string },
  caller: Caller,
): Promise<void> {
  await changeAccount(accountId, caller, async (change) => {
    const { account, collection, openPayment, now } = change;
    if (confirmName !== undefined && confirmName !== account.name)
      throw invalidField("confirmName", "Type the account's name exactly as it is shown.");

    Object.assign(account, { deletedAt: now, feesDueAt: now, autoTopUp: null });
    await endSubscription(change, "deleted");
    change.record("Deleted the account.");
    if (openPayment?.checkAt) openPayment.checkAt = now;
    if (collection?.kind === "last" && !openPayment) {
      collection.failures = [];
      await chargeNextMethod(change);
    }
  });
  await advanceQueuedPayments(accountId);
}
