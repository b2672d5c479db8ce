import { staffPaths } from "../server/domain/paths";
import { amountsTaken } from "./support/pay";
import {
  button,
  expectToast,
  FIRST_RENEWAL,
  openAsStaff,
  openDialog,
  THREE_SEATS,
} from "./support/staff";
import { expect, expectAccessible, test } from "./support/test";

test("staff set prices that start at the renewal, and later refund that renewal", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount(THREE_SEATS);
  await openAsStaff(page, staffPaths.account(account.id));
  const dialog = await openDialog(button(page, "Set prices"));
  const monthly = dialog.getByRole("group", { name: "Scheduled meetings" }).getByLabel("Monthly");
  await monthly.fill("9,50");
  await button(dialog, "Save prices").click();
  await expect(dialog.getByRole("alert")).toHaveText("Enter an amount such as 12.50.");
  await monthly.fill("9.50");
  await button(dialog, "Save prices").click();
  // Twelve months of 9.50 less 10%, and three seats at 9.50.
  await expect(page.getByText("USD 9.50 a month, USD 102.60 a year")).toBeVisible();
  await expect(page.getByRole("region", { name: "Subscription" })).toContainText(
    /3 seats at USD.12\.00.*TotalUSD.28\.50/,
  );

  // An administrator's 14 days are over.
  await account.moveClock(FIRST_RENEWAL);
  await account.moveClock({ days: 20 });
  expect(await amountsTaken(account)).toEqual([2850, 3600]);
  await page.reload();
  await button(await openDialog(button(page, "Refund renewal")), "Refund USD 28.50").click();
  await expectToast(page, "Refunded USD 28.50. The subscription is paused.");
  await expect(page.getByText("This account holds no seats.")).toBeVisible();
  expect((await account.charges()).map(({ refunded }) => refunded)).toEqual([2850, 0]);
  expect((await account.read()).status).toBe("paused");
});

test("staff grant credits once, through a lost connection and an ended session", async ({
  page,
  context,
  createAccount,
}) => {
  const account = await createAccount();
  await openAsStaff(page, staffPaths.account(account.id));
  const dialog = await openDialog(button(page, "Grant SMS credits"));
  await dialog.getByLabel("Number of credits").fill("1,500");

  await context.setOffline(true);
  await button(dialog, "Grant credits").click();
  await expect(dialog.getByRole("alert")).toContainText("The connection was lost.");
  await context.setOffline(false);
  const cookies = await context.cookies();
  await context.clearCookies();
  await button(dialog, "Grant credits").click();
  await expect(dialog.getByRole("link", { name: "Sign in again in a new tab" })).toBeVisible();
  await context.addCookies(cookies);
  await button(dialog, "Grant credits").click();

  await expect(page.getByText("Granted 1,500 SMS credits free of charge.")).toBeVisible();
  expect((await account.read()).smsCredits).toBe(1525);
});

test("staff replace a lost administrator on a phone, and cannot read the invitation's link", async ({
  page,
  perseat,
  createAccount,
}) => {
  const account = await createAccount({ name: "W".repeat(200) });
  const email = `new-${account.admin.email}`;
  const widerThanPhone = () => page.evaluate(() => document.documentElement.scrollWidth > 375);
  await page.setViewportSize({ width: 375, height: 760 });
  await page.emulateMedia({ colorScheme: "dark" });
  await openAsStaff(page, staffPaths.account(account.id));
  const dialog = await openDialog(button(page, "Replace administrator"));
  await dialog.getByLabel("Name").fill("New Admin");
  await dialog.getByLabel("Email").fill(email);
  await dialog.getByLabel("Administrator to remove").selectOption(account.admin.email);
  await button(dialog, "Make administrator").click();
  await expectToast(page, "The new administrator is invited.");
  expect((await perseat.listUsers(account.id)).data).toMatchObject([{ email, role: "admin" }]);
  expect(await widerThanPhone()).toBe(false);

  await page.goto(`${staffPaths.account(account.id)}/emails`);
  await expectAccessible(page);
  expect(await widerThanPhone()).toBe(false);
  await page.getByRole("row", { name: email }).getByRole("link", { name: "Invitation" }).click();
  await expect(page.getByText("Its one-time link is left out here")).toBeVisible();
  expect(await page.content()).not.toContain("token=");
  await expectAccessible(page);
  expect(await widerThanPhone()).toBe(false);
});
