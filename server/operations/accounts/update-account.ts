import type { Caller } from "../../accounts/caller";
import { changeDetails } from "../../accounts/details";
import { changeAccount } from "../../billing/change-account";
import { requireRenewable } from "../subscription/renewal-limit";
import type { AccountUpdate } from "./update-account.schema";

export function updateAccount(
  accountId: string,
  update: AccountUpdate,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, (change) => {
    requireRenewable(change, { business: update.business });
    changeDetails(change, update);
  });
}
