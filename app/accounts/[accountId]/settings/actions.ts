"use server";

import { z } from "zod";
import { deleteAccount } from "@/server/operations/accounts/delete-account";
import { updateAccount } from "@/server/operations/accounts/update-account";
import { updateAccountSchema } from "@/server/operations/accounts/update-account.schema";
import { administratorAction } from "@/server/web/actions";

export const saveSettingsAction = administratorAction(
  "saveSettings",
  updateAccountSchema.pick({ name: true, paypalMerchantId: true }),
  updateAccount,
);

/** No refresh: the page is gone with the account. */
export const deleteAccountAction = administratorAction(
  "deleteAccount",
  z.strictObject({ confirmName: z.string().trim() }),
  deleteAccount,
  { refresh: false },
);
