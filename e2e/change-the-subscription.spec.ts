import { accountPaths } from "../server/domain/paths";
import { expect, expectAccessible, test } from "./support/test";

const subscription = { seats: { meetings: 3 } };

test("an administrator switches to annual billing, and reverts it", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription, testClock: "2027-06-17T10:00:00Z" });
  await account.signIn(page);
  const nextPayment = page.getByRole("region", { name: "Next payment" });

  await page.getByRole("button", { name: "Switch to annual" }).click();
  const dialog = page.getByRole("dialog", { name: "Change billing cycle" });
  await expect(dialog).toContainText("Jul 17, 2027");
  await expect(dialog).toContainText("USD 388.80");
  await expect(dialog).toContainText("You save USD 43.20");
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Update subscription" }).click();
  await expect(page.getByText("Switches to annual billing on Jul 17, 2027")).toBeVisible();
  await expect(nextPayment).toContainText("USD 388.80");

  await page.getByRole("button", { name: "Revert to monthly" }).click();
  await expect(nextPayment).toContainText("USD 36.00");
  expect(await account.charges()).toHaveLength(1);
});

test("an administrator cancels, takes it back, pauses, and resumes later", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  await account.signIn(page);
  const dialog = page.getByRole("dialog");
  const nextPayment = page.getByRole("region", { name: "Next payment" });

  await page.getByRole("button", { name: "Cancel subscription" }).click();
  await expect(dialog).toContainText("pauses on Oct 2, 2026, 10:00 UTC");
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Cancel subscription" }).click();
  await expect(nextPayment).toContainText("Nothing more will be charged");
  await page.getByRole("button", { name: "Keep subscription" }).click();
  await expect(nextPayment).toContainText("USD 36.00");

  await page.getByRole("button", { name: "Remove seats" }).click();
  await dialog.getByLabel("Seats to remove").fill("3");
  await dialog.getByRole("button", { name: "Remove seats and pause" }).click();
  await expect(dialog).toBeHidden();
  await account.moveClock("2026-10-20T10:00:00Z");
  await page.reload();
  await expect(page.getByText("Your subscription is paused")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "Purchase now" }).first().click();
  await page.getByText("Proceed to payment").click();
  await page.getByRole("button", { name: "Submit payment" }).click();
  await page.waitForURL(/\/payments\//);
  await page.goto(accountPaths(account.id).seats);
  await expect(nextPayment).toContainText("Nov 20, 2026, 10:00 UTC");
});

test("an unpaid renewal comes before any addition, and cancelling pauses at once", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  await account.setBehavior("decline");
  await account.moveClock("2026-10-03T10:00:00Z");
  await account.signIn(page);
  const dialog = page.getByRole("dialog");

  for (const name of ["Add seats", "Switch to annual"]) {
    await page.getByRole("button", { name }).click();
    await expect(dialog.getByRole("link", { name: "Resume payment" })).toHaveAttribute(
      "href",
      accountPaths(account.id).resumePayment,
    );
    if (name === "Add seats") await expectAccessible(page);
    await dialog.getByRole("button", { name: "Cancel" }).click();
  }

  await page.getByRole("button", { name: "Cancel subscription" }).click();
  await expect(dialog).toContainText("pauses at once");
  await dialog.getByRole("button", { name: "Cancel subscription" }).click();
  await expect(page.getByText("Your subscription is paused")).toBeVisible();
  expect((await account.invoices())[0]?.status).toBe("void");
});
