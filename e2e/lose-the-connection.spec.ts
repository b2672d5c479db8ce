import { accountPaths } from "../server/domain/paths";
import { amountsTaken, expectHeading, fillBusiness, fillCard, submitPayment } from "./support/pay";
import { expect, expectAccessible, test } from "./support/test";

test("what was typed at checkout outlasts a reload, a lost connection and an ended session", async ({
  page,
  context,
  createAccount,
}) => {
  const account = await createAccount({ business: null });
  await account.signIn(page);
  await page.goto(`${accountPaths(account.id).checkout}?seats.meetings=3&step=payment`);
  await expect(page).toHaveTitle(/^Secure payment/);
  await fillBusiness(page, "Texas");

  await page.reload();
  await expect(page.getByLabel("Business name")).toHaveValue("Demo Buyer Inc.");
  await expect(page.getByLabel("State")).toHaveValue("TX");
  // 36.00 and 6.25% tax.
  await expect(submitPayment(page)).toHaveAccessibleDescription("USD 38.25");
  await fillCard(page);

  const certificate = page.getByRole("button", { name: "Submit your certificate" });
  await context.setOffline(true);
  const [warning] = await Promise.all([
    page.waitForEvent("dialog").then((alert) => alert.dismiss().then(() => alert.message())),
    certificate.click(),
  ]);
  expect(warning).toContain("Check your connection");
  await page.getByLabel("State").selectOption("New York");
  await expect(page.getByText("The connection was lost")).toBeVisible();

  await context.setOffline(false);
  await page.getByRole("button", { name: "Update the total" }).click();
  await expect(submitPayment(page)).toHaveAccessibleDescription("USD 37.44");
  await certificate.click();
  await page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();

  await context.clearCookies();
  await submitPayment(page).click();
  await expect(page.getByRole("link", { name: "Sign in again in a new tab" })).toBeVisible();
  await account.signIn(await context.newPage());
  await submitPayment(page).click();
  await expectHeading(page, "Order confirmed");
  expect(await amountsTaken(account)).toEqual([3744]);
});

test("a page whose code did not arrive says so, and can be tried again", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount();
  await account.signIn(page);
  await expect(page.getByRole("button", { name: "Notification center" })).toBeEnabled();
  await page.route("**/*.js", (route) => route.abort());
  await page.getByRole("link", { name: "Notifications" }).click();
  await expectHeading(page, "This page could not be shown");
  await expectAccessible(page);

  await page.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await expectHeading(page, "Notifications");
});
