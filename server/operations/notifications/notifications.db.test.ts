import { expect, test } from "vitest";
import { newAccount, STAFF, subscribedAccount, VENDOR } from "../../../test/support/accounts";
import { perseat } from "../../../test/support/api";
import { listRecipients } from "../../views/recipients";
import { grantCredits } from "../staff/grant-credits";
import { saveNotificationSettings } from "./save-notification-settings";

const NOTHING = { advanceNotice: false, payments: false, failures: false, cardExpiry: false };

test("a save that leaves no failure recipient changes nothing, and a handover goes through", async () => {
  const account = await subscribedAccount();
  const { userId } = await account.addUser();
  const save = (choices) => {
    const users = [
      { ...NOTHING, userId: account.adminId },
      { ...NOTHING, ...choices, userId },
    ];
    return saveNotificationSettings(
      account.id,
      { users, billingContacts: ["books@customer.example"] },
      VENDOR,
    );
  };

  await expect(save({ payments: true })).rejects.toMatchObject({ code: "last_failure_recipient" });
  expect(await listRecipients(account.id)).toMatchObject([{ userId: account.adminId }]);
  expect((await account.read()).account.billingContacts).toEqual([]);

  await save({ failures: true });
  expect(await listRecipients(account.id)).toMatchObject([{ ...NOTHING, userId, failures: true }]);
  expect((await account.read()).account.billingContacts).toEqual(["books@customer.example"]);
});

test("each administrator has their own unread marks, and a later alert is always unread", async () => {
  const { id, adminId, addUser } = await newAccount();
  const other = await addUser("admin");
  const marks = async (userId) =>
    (await perseat.listAlerts(id, userId)).data.map(({ unread }) => unread);

  await grantCredits(id, { credits: 10 }, STAFF);
  await perseat.markAlertsRead(id, adminId, { upTo: Number.MAX_SAFE_INTEGER });
  await grantCredits(id, { credits: 20 }, STAFF);
  await perseat.markAlertsRead(id, adminId, { upTo: 0 });

  expect(await marks(adminId)).toEqual([true, false]);
  expect(await marks(other.userId)).toEqual([true, true]);
});
