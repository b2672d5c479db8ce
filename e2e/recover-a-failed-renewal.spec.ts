import { accountPaths } from "../server/domain/paths";
import { methodRow, openAddDialog, openPaymentMethods, unpaidBanner } from "./support/methods";
import { amountsTaken, CARDS, expectHeading, fillCard, submitPayment } from "./support/pay";
import { expect, expectAccessible, test } from "./support/test";

const SUBSCRIBED = { subscription: { seats: { meetings: 3 } } };

test("in grace, an administrator resumes payment from the banner", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount(SUBSCRIBED);
  await account.setBehavior("decline", { times: 1 });
  await account.signIn(page);
  await expect(page.getByRole("button", { name: "Add seats" })).toBeEnabled();
  await account.moveClock("2026-10-03T10:00:00Z");
  await page.getByRole("link", { name: "Transactions" }).click();
  await expect(unpaidBanner(page)).toContainText("The renewal payment of USD 36.00 failed");
  await expect(unpaidBanner(page)).toContainText("suspended on Oct 9, 2026, 10:00 UTC");
  await expectAccessible(page);

  await unpaidBanner(page).getByRole("link", { name: "Resume payment" }).click();
  await submitPayment(page).click();
  await expectHeading(page, "Payment received");
  await expect(unpaidBanner(page)).toBeHidden();
  expect(await amountsTaken(account)).toEqual([3600, 3600]);
});

test("in suspension, a member is sent to an administrator, who pays with a new card", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount(SUBSCRIBED);
  const member = await account.addUser({ seats: ["meetings"] });
  await account.setBehavior("decline_for_good");
  await account.moveClock("2026-10-09T10:00:00Z");

  await account.signIn(page, member);
  await expect(unpaidBanner(page)).toContainText("Ask an administrator");
  await expect(unpaidBanner(page).getByRole("link")).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Sandbox panel" })).toHaveCount(0);

  await openPaymentMethods(page, account);
  await expect(unpaidBanner(page)).toContainText("This account is suspended");
  await expect(unpaidBanner(page).getByRole("link", { name: "Resume payment" })).toBeVisible();
  await expect(methodRow(page, "Visa")).toContainText("Declined for good");
  await expectAccessible(page);

  const dialog = await openAddDialog(page);
  await fillCard(dialog, CARDS.mastercard);
  await dialog.getByRole("button", { name: "Add payment method" }).click();
  await expect(dialog).toContainText("USD 36.00 is still unpaid");
  expect(await amountsTaken(account)).toEqual([3600]);

  await dialog.getByRole("link", { name: "Resume payment" }).click();
  await expect(page.getByRole("radio", { name: "Mastercard ending in 4444" })).toBeChecked();
  await submitPayment(page).click();
  await expectHeading(page, "Payment received");
  await expect(unpaidBanner(page)).toBeHidden();
  expect((await account.charges())[0]).toMatchObject({ amount: 3600, last4: "4444" });
  expect((await account.read()).status).toBe("active");
});

test("a renewal that the provider has not answered is followed to its end without a reload", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount(SUBSCRIBED);
  await account.setBehavior("unreachable");
  await account.moveClock("2026-10-02T10:00:00Z");
  await account.signIn(page);
  await expect(unpaidBanner(page)).toContainText("We are confirming a payment of USD 36.00");
  await expect(page.getByRole("main")).not.toContainText("is being processed");

  await page.goto(accountPaths(account.id).resumePayment);
  await page.getByRole("link", { name: "View payment" }).click();
  await expectHeading(page, "Your payment is being processed");
  await expectAccessible(page);
  const payment = page.url();
  await openPaymentMethods(page, account);

  await account.setBehavior("decline");
  await account.moveClock("2026-10-02T12:00:00Z");
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(unpaidBanner(page)).toContainText("The renewal payment of USD 36.00 failed");

  await page.goto(payment);
  await expectHeading(page, "Payment failed");
  await expectAccessible(page);
});

test("after losing its seats, an account buys again and pays for those it had used", async ({
  page,
  createAccount,
  perseat,
}) => {
  const account = await createAccount(SUBSCRIBED);
  await account.moveClock("2026-09-16T10:00:00Z");
  await perseat.changeSeats(account.id, { seats: { meetings: 4 } });
  await account.setBehavior("decline");
  await account.moveClock("2026-10-20T10:00:00Z");
  await account.setBehavior("succeed");
  await account.signIn(page);
  await expect(page.getByText("Your seats were lost")).toBeVisible();

  await page.goto(`${accountPaths(account.id).checkout}?seats.meetings=1&step=payment`);
  await expect(page.getByRole("region", { name: "Order summary" })).toContainText(
    /16 of 30 daysSeats already used.*6\.40/,
  );
  await submitPayment(page).click();
  await expectHeading(page, "Order confirmed");
  expect(await amountsTaken(account)).toEqual([1840, 3600]);

  await page.goto(accountPaths(account.id).resumePayment);
  await expect(page.getByText("There is nothing to pay")).toBeVisible();
  await expectAccessible(page);
});
