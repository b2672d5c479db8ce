import { expect, test } from "vitest";
import { newAccount, STAFF } from "../../../test/support/accounts";
import { checkBooks } from "../../check/check-books";
import { openEmailForStaff } from "../../reports/account-records";
import { listActivity } from "../../views/activity-log";
import { listPeople } from "../../views/people";
import { grantCredits } from "./grant-credits";
import { replaceAdministrator } from "./replace-administrator";

const roles = async ({ id }) =>
  (await listPeople(id, {})).rows.map(({ email, role }) => [email, role]);

test("granted credits arrive once, without an invoice, and are on the record", async () => {
  const account = await newAccount();
  const caller = { ...STAFF, idempotency: { scope: "staff", key: "once", fingerprint: "grant" } };
  await grantCredits(account.id, { credits: 1000 }, caller);
  await grantCredits(account.id, { credits: 1000 }, caller);
  expect((await account.read()).account.smsCredits).toBe(1025);
  expect(await account.invoices()).toEqual([]);
  expect((await listActivity(account.id, null)).rows[0]).toMatchObject({
    actor: STAFF.actor,
    summary: "Granted 1,000 SMS credits free of charge.",
  });
  expect(await checkBooks()).toEqual([]);
});

test("a lost administrator is replaced by someone new, whose link staff cannot read", async () => {
  const account = await newAccount();
  const email = "new@customer.example";
  await replaceAdministrator(
    account.id,
    { name: "New Admin", email, removeUserId: account.adminId },
    STAFF,
  );
  expect(await roles(account)).toEqual([[email, "admin"]]);

  const invitation = (await account.emails("invitation")).find(({ to }) => to === email);
  const [token] = invitation.message.url.match(/[\w-]{20,}$/);
  const shown = await openEmailForStaff(invitation.id);
  expect(shown).toMatchObject({ to: email, linkWithheld: true });
  expect(JSON.stringify(shown)).not.toContain(token);
});

test("a member can be made administrator beside the old one", async () => {
  const account = await newAccount();
  const { email } = await account.addUser();
  await replaceAdministrator(account.id, { name: "Test User", email }, STAFF);
  expect(await roles(account)).toEqual([
    [account.adminEmail, "admin"],
    [email, "admin"],
  ]);
});

test("an administrator cannot replace themselves, nor one of another account be removed", async () => {
  const [account, other] = [await newAccount(), await newAccount()];
  const replace = (email, removeUserId) =>
    replaceAdministrator(account.id, { name: "Admin", email, removeUserId }, STAFF);
  await expect(replace(account.adminEmail, account.adminId)).rejects.toThrow("being replaced");
  await expect(replace("else@customer.example", other.adminId)).rejects.toMatchObject({
    code: "not_found",
  });
  expect(await roles(account)).toEqual([[account.adminEmail, "admin"]]);
});
