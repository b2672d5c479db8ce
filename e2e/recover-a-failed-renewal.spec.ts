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
  await account.moveClock("2026-10-03T10:00:00Z");
  await account.signIn(page);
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
