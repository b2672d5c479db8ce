import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { accountPaths } from "../server/domain/paths";
import { pdfText } from "../test/support/pdf-text";
import type { TestAccount } from "../testing";
import {
  amountsTaken,
  answerPayPal,
  CARDS,
  expectHeading,
  fillBusiness,
  fillCard,
  submitPayment,
  tabTo,
} from "./support/pay";
import { expect, expectAccessible, test } from "./support/test";

const summaryOf = (page: Page) => page.getByRole("region", { name: "Order summary" });
const press = (page: Page, name: string) => page.getByRole("button", { name }).click();

/** Three seats at 12.00. */
async function openPayment(page: Page, account: TestAccount): Promise<void> {
  await account.signIn(page);
  await page.goto(`${accountPaths(account.id).checkout}?seats.meetings=3&step=payment`);
}

test("buys three seats by card, and a month later downloads the renewal's invoice", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ business: null });
  await account.signIn(page);
  await page.getByRole("link", { name: "Purchase now" }).first().click();

  await expectHeading(page, "Secure checkout");
  await expect(page.getByLabel("Scheduled meetings")).toHaveValue("1");
  await page.getByLabel("Scheduled meetings").fill("3");
  await expect(summaryOf(page)).toContainText("USD 36.00");
  await expectAccessible(page);
  await press(page, "Proceed to payment");

  await expectHeading(page, "Secure payment");
  await fillBusiness(page);
  await fillCard(page);
  await expect(summaryOf(page)).toContainText("Due todayUSD 36.00");
  await expectAccessible(page);
  await submitPayment(page).click();

  await expectHeading(page, "Order confirmed");
  await expect(page.getByText("Add a secondary payment method")).toBeVisible();
  await expectAccessible(page);
  await expect.poll(() => account.emails("order_confirmation")).toHaveLength(1);

  await account.moveClock("2026-10-02T10:00:00Z");
  await page.goto(accountPaths(account.id).transactions);
  const renewal = page.getByRole("row").filter({ hasText: "Renewal" });
  await expect(renewal).toContainText("36.00");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    renewal.getByRole("link", { name: /PDF/ }).click(),
  ]);
  const invoice = await pdfText(await readFile(await download.path()));
  expect(invoice).toContain("Demo Buyer Inc.");
  expect(invoice).toContain("Nov 2, 2026");
  expect(await amountsTaken(account)).toEqual([3600, 3600]);
});

test("shapes an annual order, which survives mistakes, a reload and Back", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ business: null });
  await account.signIn(page);
  await page.goto(`${accountPaths(account.id).checkout}?product=engagements`);
  const meetings = page.getByLabel("Scheduled meetings");
  await expect(summaryOf(page)).toContainText("USD 20.00");

  for (const [count, message] of [
    ["-1", "cannot be negative"],
    ["1.5", "whole number"],
    ["10001", "10,000 seats"],
  ] as const) {
    await meetings.fill(count);
    await expect(meetings).toHaveAccessibleDescription(new RegExp(message));
  }
  await press(page, "Proceed to payment");
  await expect(meetings).toBeFocused();

  // Twelve months of 3 × 12.00 and 20.00 are 672.00, and a tenth of that is saved.
  await meetings.fill("3");
  await expect(summaryOf(page)).toContainText("Save USD 67.20 a year (10%)");
  await press(page, "Switch to annual");
  await expect(summaryOf(page)).toContainText("USD 604.80");
  await page.reload();
  await press(page, "Proceed to payment");

  await submitPayment(page).click();
  await expect(page.getByLabel("Business name")).toBeFocused();
  await fillBusiness(page, "Texas");
  await expect(summaryOf(page)).toContainText("Tax (6.25%)37.80");
  await expect(submitPayment(page)).toHaveAccessibleDescription("USD 642.60");
  await page.getByLabel("ZIP/postal code").fill("nowhere");
  await fillCard(page);
  await submitPayment(page).click();
  await expect(page.getByLabel("ZIP/postal code")).toHaveAccessibleDescription(/not a valid/);

  await page.goBack();
  await expect(meetings).toHaveValue("3");
  await expect(summaryOf(page)).toContainText("USD 604.80");
  expect(await account.charges()).toEqual([]);
});

test("is told why a card was declined, and pays once with another despite a double click", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ business: null });
  await openPayment(page, account);
  await fillBusiness(page);
  await fillCard(page, CARDS.insufficientFunds);
  await submitPayment(page).click();

  await expect(
    page.getByText("declined for insufficient funds. Nothing was charged."),
  ).toBeVisible();
  await expect(page.getByLabel("Business name")).toHaveValue("Demo Buyer Inc.");
  await expect(page.getByLabel("CVC")).toHaveValue("123");
  await expectAccessible(page);
  expect(await account.invoices()).toEqual([]);

  await page.getByLabel("Card number").fill(CARDS.visa);
  await submitPayment(page).dblclick();
  await expectHeading(page, "Order confirmed");
  expect(await amountsTaken(account)).toEqual([3600]);
});

test("fails the bank's check, then passes it", async ({ page, createAccount }) => {
  const account = await createAccount();
  await openPayment(page, account);
  await fillCard(page, CARDS.needsAuthentication);
  await submitPayment(page).click();
  await page.getByRole("button", { name: "Fail authentication" }).waitFor();
  await expectAccessible(page);
  await press(page, "Fail authentication");
  await expect(page.getByText("could not confirm that the payment was yours")).toBeVisible();
  expect(await amountsTaken(account)).toEqual([]);

  await submitPayment(page).click();
  await press(page, "Complete authentication");
  await expectHeading(page, "Order confirmed");
  expect(await amountsTaken(account)).toEqual([3600]);
});

test("reloads during the bank's check, and finishes the same payment", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount();
  await openPayment(page, account);
  await fillCard(page, CARDS.needsAuthentication);
  await submitPayment(page).click();
  await page.getByRole("button", { name: "Complete authentication" }).waitFor();
  await page.reload();

  await page.getByRole("link", { name: "View payment" }).click();
  await expectHeading(page, "Confirm your payment");
  await expectAccessible(page);
  await press(page, "Confirm with your bank");
  await press(page, "Complete authentication");
  await expectHeading(page, "Order confirmed");
  expect(await amountsTaken(account)).toEqual([3600]);
});

test("loses the connection after paying, and gets the paid order by trying again", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount();
  await openPayment(page, account);
  await fillCard(page);
  await page.route(
    page.url(),
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );
  await submitPayment(page).click();
  await expect(page.getByText("The connection was lost")).toBeVisible();
  expect(await amountsTaken(account)).toEqual([3600]);

  await submitPayment(page).click();
  await expectHeading(page, "Order confirmed");
  expect(await amountsTaken(account)).toEqual([3600]);
});

test("cancels inside PayPal's window, then makes a first purchase with PayPal", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount();
  await openPayment(page, account);
  await page.getByRole("radio", { name: "PayPal" }).check();
  const payWithPayPal = page.getByRole("button", { name: "Pay with PayPal" });
  await answerPayPal(payWithPayPal, "cancel");
  await expect(page.getByText("without approving the payment. Nothing was charged.")).toBeVisible();
  await expectAccessible(page);
  expect(await amountsTaken(account)).toEqual([]);

  await answerPayPal(payWithPayPal, "agree");
  await expectHeading(page, "Order confirmed");
  expect(await amountsTaken(account)).toEqual([3600]);
  expect(await account.paymentMethods()).toMatchObject([{ provider: "paypal", primary: true }]);
});

test("gets free seats without a payment method", async ({ page, createAccount }) => {
  const account = await createAccount({ prices: { meetings: { monthly: 0 } } });
  await openPayment(page, account);
  await expect(page.getByLabel("Card number")).toBeHidden();
  await submitPayment(page).click();
  await expect(page.getByText("Order confirmed. Nothing was charged today.")).toBeVisible();
  expect(await account.read()).toMatchObject({ status: "active" });
});

test("buys seats by keyboard alone", async ({ page, createAccount }) => {
  const account = await createAccount({ business: null });
  await account.signIn(page);
  await tabTo(page.getByRole("link", { name: "Purchase now" }).first());
  await page.keyboard.press("Enter");
  await tabTo(page.getByLabel("Scheduled meetings"));
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");

  for (const [label, text] of Object.entries({
    "Business name": "Demo Buyer GmbH",
    Country: "Germany",
    "Street address": "Beispielweg 1",
    City: "Berlin",
    "ZIP/postal code": "10115",
    "Card number": CARDS.mastercard,
    "Expiry date": "1234",
    CVC: "123",
  })) {
    await tabTo(page.getByLabel(label));
    await page.keyboard.type(text);
  }
  await tabTo(submitPayment(page));
  await page.keyboard.press("Enter");

  await expectHeading(page, "Order confirmed");
  // 24.00 and 19% tax.
  expect(await amountsTaken(account)).toEqual([2856]);
});
