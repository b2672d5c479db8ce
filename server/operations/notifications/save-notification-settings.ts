import type { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { changeDetails } from "../../accounts/details";
import { changeAccount } from "../../billing/change-account";
import { updateAccountSchema } from "../accounts/update-account.schema";
import { applyNotifications, setNotificationsSchema } from "../users/set-notifications";

export const notificationSettingsSchema = updateAccountSchema
  .pick({ billingContacts: true, emailsFeeInvoiceToAdmins: true })
  .extend(setNotificationsSchema.shape);

/** All of the Notifications page or none of it. What is left out stays. */
export function saveNotificationSettings(
  accountId: string,
  { users, ...update }: z.output<typeof notificationSettingsSchema>,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, async (change) => {
    await applyNotifications(change, { users });
    changeDetails(change, update);
  });
}
