import { isDeepStrictEqual } from "node:util";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import { changeAccount } from "../../billing/change-account";
import type { AccountUpdate } from "./update-account.schema";

const FIELD_NAMES: Record<keyof AccountUpdate, string> = {
  name: "the account's name",
  business: "the business details",
  buyerDetails: "the buyer details on invoices",
  billingContacts: "the additional billing contacts",
  emailsFeeInvoiceToAdmins: "whether administrators receive the transaction fee invoice",
  paypalMerchantId: "the PayPal merchant id",
};

/** Fields left out stay. Invoices already issued keep what they say. */
export function applyAccountUpdate(change: AccountChange, update: AccountUpdate): void {
  for (const field of Object.keys(FIELD_NAMES) as (keyof AccountUpdate)[]) {
    const value = update[field];
    if (value === undefined || isDeepStrictEqual(value, change.account[field])) continue;
    Object.assign(change.account, { [field]: value });
    change.record(`Changed ${FIELD_NAMES[field]}.`);
  }
}

export function updateAccount(
  accountId: string,
  update: AccountUpdate,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, (change) => applyAccountUpdate(change, update));
}
