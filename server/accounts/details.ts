import type { Account } from "../../db/schema/accounts";
import { isSame } from "../platform/plain-data";
import type { AccountChange } from "./change";

const FIELD_NAMES = {
  name: "the account's name",
  business: "the business details",
  buyerDetails: "the buyer details on invoices",
  billingContacts: "the additional billing contacts",
  emailsFeeInvoiceToAdmins: "whether administrators receive the transaction fee invoice",
  paypalMerchantId: "the PayPal merchant id",
};

type Field = keyof typeof FIELD_NAMES;

/** Fields left out stay. Invoices already issued keep what they say. */
export function changeDetails(change: AccountChange, details: Partial<Pick<Account, Field>>): void {
  for (const field of Object.keys(FIELD_NAMES) as Field[]) {
    const value = details[field];
    if (value === undefined || isSame(value, change.account[field])) continue;
    Object.assign(change.account, { [field]: value });
    change.record(`Changed ${FIELD_NAMES[field]}.`);
  }
}
