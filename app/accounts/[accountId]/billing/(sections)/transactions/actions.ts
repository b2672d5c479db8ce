"use server";

import { updateAccount } from "@/server/operations/accounts/update-account";
import { updateAccountSchema } from "@/server/operations/accounts/update-account.schema";
import {
  refundRenewal,
  refundRenewalSchema,
} from "@/server/operations/subscription/refund-renewal";
import { administratorAction } from "@/server/web/actions";

export const saveBusinessAction = administratorAction(
  "saveBusiness",
  updateAccountSchema.pick({ business: true }).required(),
  updateAccount,
);

export const saveBuyerDetailsAction = administratorAction(
  "saveBuyerDetails",
  updateAccountSchema.pick({ buyerDetails: true }),
  updateAccount,
);

export const refundRenewalAction = administratorAction(
  "refundRenewal",
  refundRenewalSchema,
  refundRenewal,
);
