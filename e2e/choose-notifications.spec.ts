import { accountPaths } from "../server/domain/paths";
import { expect, expectAccessible, test } from "./support/test";

const subscription = { seats: { meetings: 3 } };

test("an administrator hands the billing emails to someone else", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  const bookkeeper = await account.addUser({ name: "Demo Bookkeeper" });
  await account.signIn(page);
  await page.goto(accountPaths(account.id).notifications);
  const save = page.getByRole("button", { name: "Save" });
  const toggle = (kind) => page.getByRole("switch", { name: `${kind} for Demo Bookkeeper` });
  const contacts = page.getByLabel("Additional billing contacts");
  const alert = page.getByRole("main").getByRole("alert");

  const picker = page.getByRole("combobox", { name: "Select Users" });
  await picker.fill("bookk");
  await expect(page.getByRole("option")).toHaveText([/Demo Bookkeeper/]);
  await expectAccessible(page);
  await picker.press("Enter");
  await toggle("Advance billing notice").check();
  await page.getByRole("button", { name: "Remove Test Admin" }).click();
  await save.click();
  await expect(alert).toHaveText("At least one user must receive the Payment failure notice.");

  await toggle("Payment failure notice").check();
  await contacts.fill("books@customer.example\nnot-an-address");
  await save.click();
  await expect(alert).toHaveText("“not-an-address”: Enter a valid email address.");
  await contacts.fill("books@customer.example, audit@customer.example");
  await page.getByRole("switch", { name: "Email it to all administrators" }).uncheck();
  await save.click();
  await expect(page.getByText("Notifications saved.")).toBeVisible();

  await page.reload();
  await expect(toggle("Advance billing notice")).toBeChecked();
  await expect(toggle("Payment and invoicing")).not.toBeChecked();
  await expect(contacts).toHaveValue("books@customer.example\naudit@customer.example");
  expect(await account.moveClock("2026-10-02T10:00:00Z")).toMatchObject({
    emailsFeeInvoiceToAdmins: false,
  });
  expect(await account.emails("advance_notice")).toMatchObject([{ to: bookkeeper.email }]);
  expect(await account.emails("payment_receipt")).toEqual([]);
});

test("an administrator hears of a failed renewal from the bell, and a member has none", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  await account.signIn(page);
  const bell = page.getByRole("button", { name: "Notification center" });
  const panel = page.getByRole("region", { name: "Notification center" });
  await expect(bell).toBeEnabled();
  await expect(bell).toHaveAccessibleDescription("");

  await account.setBehavior("decline");
  await account.moveClock("2026-10-02T10:00:00Z");
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(bell).toHaveAccessibleDescription("1 unread");

  await Promise.all([
    page.waitForResponse((response) => response.request().method() === "PATCH"),
    bell.click(),
  ]);
  await expect(panel.getByRole("listitem")).toHaveText([/Oct 2, 2026/]);
  await expect(panel.getByRole("img", { name: "Unread" })).toBeVisible();
  await expectAccessible(page);

  await page.reload();
  await bell.click();
  await expect(panel.getByRole("listitem")).toHaveCount(1);
  await expect(panel.getByRole("img", { name: "Unread" })).toBeHidden();

  await account.signIn(page, await account.addUser());
  await expect(page.getByRole("button", { name: "Settings" })).toBeVisible();
  await expect(bell).toBeHidden();
});
