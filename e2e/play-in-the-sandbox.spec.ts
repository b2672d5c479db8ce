import { readFile } from "node:fs/promises";
import { methodRow, openPaymentMethods, unpaidBanner } from "./support/methods";
import { expectHeading } from "./support/pay";
import { expect, expectAccessible, test } from "./support/test";

test("a visitor opens a demo account with one click", async ({ page }) => {
  await page.goto("/sign-in");
  await page.getByRole("button", { name: "Past due" }).click();
  await expect(unpaidBanner(page)).toContainText("The renewal payment of USD 36.00 failed");
});

test("an administrator fails a card, moves the clock and reads the mail", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription: { seats: { meetings: 3 } } });
  await account.addPaymentMethod("paypal_approved");
  await openPaymentMethods(page, account);
  const open = page.getByRole("button", { name: "Sandbox panel" });
  const panel = page.getByRole("dialog", { name: "Sandbox panel" });
  await open.click();
  await expect(panel.getByRole("time")).toHaveText("Sep 2, 2026, 10:00 UTC");
  await expectAccessible(page);

  await panel.getByRole("button", { name: "Cancel inside PayPal" }).click();
  await expect(panel.getByRole("group", { name: "PayPal" })).toContainText("Cancelled");
  await panel.getByLabel("Expiry").fill("3/2028");
  await panel.getByRole("button", { name: "Change" }).click();
  await expect(panel).toContainText("Expires 03/2028");
  await panel.getByLabel("Charges").selectOption("Are declined");
  await expect(page.getByText("Charges on Visa ending in 4242 now are declined.")).toBeVisible();

  await panel.getByRole("button", { name: "To the next event" }).click();
  await expect(panel.getByRole("time")).toHaveText("Sep 25, 2026, 10:00 UTC");
  await panel.getByRole("button", { name: "+1 week" }).click();
  await expect(panel).toContainText("Account: Past due");
  await panel.getByLabel("Or to a date").fill("2026-10-09");
  await panel.getByRole("button", { name: "Move the clock" }).click();
  await expect(panel).toContainText("Account: Suspended");
  await page.keyboard.press("Escape");
  await expect(unpaidBanner(page)).toContainText("This account is suspended");
  await expect(methodRow(page, "PayPal")).toContainText("Cancelled");

  await open.click();
  await panel.getByRole("link", { name: "Open the mailbox" }).click();
  await expectHeading(page, "Mailbox");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Order confirmation" }).click();
  const email = page.getByTitle("The email").contentFrame();
  await expect(email.locator("body")).toContainText("USD 36.00");
  await expectAccessible(page);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: ".pdf" }).click(),
  ]);
  expect((await readFile(await download.path(), "latin1")).slice(0, 5)).toBe("%PDF-");
  const [tab] = await Promise.all([
    page.context().waitForEvent("page"),
    email.getByRole("link").first().click(),
  ]);
  await expect(tab).toHaveURL(new RegExp(`/accounts/${account.id}/billing/`));
});
