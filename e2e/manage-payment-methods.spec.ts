import type { Page } from "@playwright/test";
import { accountPaths } from "../server/domain/paths";
import { methodRow, openAddDialog, openPaymentMethods } from "./support/methods";
import { amountsTaken, answerPayPal, CARDS, fillCard } from "./support/pay";
import { expect, expectAccessible, test } from "./support/test";

const SUBSCRIBED = { subscription: { seats: { meetings: 3 } } };
const VISA = "Visa ending in 4242";
const MASTERCARD = "Mastercard ending in 4444";
const AMEX = "American Express ending in 0005";

async function choose(page: Page, method: string, item: string) {
  await page.getByRole("button", { name: `Actions for ${method}` }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("before the first purchase, adding a method explains where the first comes from", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount();
  await account.signIn(page);
  await page.goto(`${accountPaths(account.id).paymentMethods}?add=1`);
  await expect(page.getByRole("dialog")).toContainText("stored by your first purchase");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page).toHaveURL(accountPaths(account.id).paymentMethods);
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("an administrator adds a card, after failing its bank's check once", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount(SUBSCRIBED);
  const scripts: string[] = [];
  page.on("request", (request) => {
    if (/\/sandbox\/(stripe|paypal)\//.test(request.url())) scripts.push(request.url());
  });
  await openPaymentMethods(page, account);
  expect(scripts).toEqual([]);

  const dialog = await openAddDialog(page);
  const submit = dialog.getByRole("button", { name: "Add payment method" });
  await fillCard(dialog, CARDS.needsAuthentication);
  await expectAccessible(page);
  await submit.click();
  await page.getByRole("button", { name: "Fail authentication" }).click();
  await expect(dialog.getByRole("alert")).toContainText("Nothing was saved.");
  expect(await account.paymentMethods()).toHaveLength(1);

  await submit.click();
  await page.getByRole("button", { name: "Complete authentication" }).click();
  const added = methodRow(page, "Visa ending in 3184");
  await expect(added).toContainText("Expires 12/2034");
  await expect(added).toContainText("Test Admin");
  await expect(methodRow(page, VISA)).toContainText("Primary");
  expect(await amountsTaken(account)).toEqual([3600]);
});

test("an administrator cancels inside PayPal's window, and then adds PayPal", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount(SUBSCRIBED);
  await openPaymentMethods(page, account);
  const dialog = await openAddDialog(page);
  await dialog.getByRole("radio", { name: "PayPal" }).check();
  await expect(dialog.getByRole("link", { name: "Learn more" })).toBeVisible();
  const paypal = dialog.getByRole("button", { name: "Continue with PayPal" });

  await answerPayPal(paypal, "cancel");
  await expect(dialog.getByRole("alert")).toHaveText("You cancelled in PayPal. Nothing was saved.");
  await expectAccessible(page);
  expect(await account.paymentMethods()).toHaveLength(1);

  await answerPayPal(paypal, "agree");
  await expect(dialog).toContainText(/PayPal Billing Agreement ending in \w{4} was added/);
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Close", exact: true }).click();
  await expect(methodRow(page, "PayPal Billing Agreement")).toContainText("Active");
});

test("an administrator replaces an expiring primary, and removes every method", async ({
  page,
  createAccount,
  perseat,
}) => {
  const account = await createAccount(SUBSCRIBED);
  const [visa] = await account.paymentMethods();
  await perseat.setCardExpiry(visa.id, { month: 9, year: 2026 });
  await account.addPaymentMethod("pm_card_mastercard");
  await account.addPaymentMethod("pm_card_amex");
  await openPaymentMethods(page, account);
  const dialog = page.getByRole("dialog");
  const confirm = dialog.getByRole("button", { name: "Remove" });
  const advice = page.getByText("Your primary card expires at the end of 09/2026");
  await expect(methodRow(page, VISA)).toContainText("Expiring soon 09/2026");
  await expect(advice).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("button", { name: `Actions for ${VISA}` }).click();
  await expect(page.getByRole("menuitem", { name: "Make primary" })).toBeDisabled();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await choose(page, MASTERCARD, "Make primary");
  await expect(methodRow(page, MASTERCARD)).toContainText("Primary");
  await expect(advice).toBeHidden();

  await choose(page, VISA, "View details");
  await expect(dialog).toContainText("Secondary, charged if the primary fails");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await choose(page, MASTERCARD, "Remove");
  await expect(dialog.getByRole("radio", { name: VISA })).toBeChecked();
  await dialog.getByRole("radio", { name: AMEX }).check();
  await expectAccessible(page);
  await confirm.click();
  await expect(methodRow(page, AMEX)).toContainText("Primary");

  await choose(page, VISA, "Remove");
  await confirm.click();
  await choose(page, AMEX, "Remove");
  await expect(dialog).toContainText("The renewal on Oct 2, 2026 (UTC) will fail");
  await confirm.click();
  await expect(page.getByText("No method on file")).toBeVisible();
  expect(await account.paymentMethods()).toEqual([]);
});
