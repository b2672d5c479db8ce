import { accountPaths } from "../server/domain/paths";
import { amountsTaken, CARDS, expectHeading, fillCard, submitPayment, tabTo } from "./support/pay";
import { expect, expectAccessible, test } from "./support/test";

const subscription = { seats: { meetings: 3 } };

test("resumes payment with a new card by keyboard alone, and the billing date stays", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription, testClock: "2026-09-10T10:00:00Z" });
  await account.setBehavior("decline");
  await account.moveClock("2026-10-15T10:00:00Z");
  await account.signIn(page);
  const resume = page.getByRole("link", { name: "Resume payment" });
  await tabTo(resume);
  await page.keyboard.press("Enter");

  await expectHeading(page, "Resume payment");
  await expect(resume).toBeHidden();
  await expect(page.getByRole("region", { name: "Invoice summary" })).toContainText(
    "Due todayUSD 36.00",
  );
  await expect(page.getByText("does not move: the next is Nov 10, 2026")).toBeVisible();
  await expectAccessible(page);

  await tabTo(page.getByRole("radio", { name: "Visa ending in 4242" }));
  await page.keyboard.press("ArrowDown");
  await tabTo(page.getByLabel("Card number"));
  await page.keyboard.type(CARDS.mastercard);
  for (const [label, text] of [
    ["Expiry date", "1234"],
    ["CVC", "123"],
  ] as const) {
    await tabTo(page.getByLabel(label));
    await page.keyboard.type(text);
  }
  await tabTo(submitPayment(page));
  await page.keyboard.press("Enter");

  await expectHeading(page, "Payment received");
  await expect(page.getByText("The next payment is on Nov 10, 2026")).toBeVisible();
  await expect(resume).toBeHidden();
  expect(await account.read()).toMatchObject({ status: "active" });
  expect(await amountsTaken(account)).toEqual([3600, 3600]);
});

test("is refused credits in suspension, and pays the invoice from there", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  await account.setBehavior("decline");
  await account.moveClock("2026-10-10T10:00:00Z");
  await account.signIn(page);
  await page.goto(accountPaths(account.id).credits);
  await expectAccessible(page);
  await page.getByRole("link", { name: "Pay the invoice" }).click();

  await submitPayment(page).click();
  await expect(page.getByText("Nothing was charged.")).toBeVisible();
  await page.getByRole("radio", { name: "Use a new payment method" }).check();
  await fillCard(page, CARDS.mastercard);
  await submitPayment(page).click();
  await expectHeading(page, "Payment received");
  expect(await account.read()).toMatchObject({ status: "active" });
});
