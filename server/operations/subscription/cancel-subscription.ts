import type { Caller } from "../../accounts/caller";
import { changeAccount } from "../../billing/change-account";
import { requireSubscription } from "../../subscriptions/lifecycle";
import { startSeatChange } from "./change-seats";

/** The same as removing every seat: it pauses at the end of the period, or at once if that is unpaid. */
export async function cancelSubscription(
  accountId: string,
  _input: unknown,
  caller: Caller,
): Promise<void> {
  await changeAccount(accountId, caller, (change) => {
    const seats = Object.fromEntries(
      requireSubscription(change).items.map(({ product }) => [product, 0]),
    );
    return startSeatChange(change, { seats });
  });
}
