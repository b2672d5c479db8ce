import { accountPaths } from "../server/domain/paths";
import { amountsTaken, expectHeading, fillBusiness, fillCard, submitPayment } from "./support/pay";
import { expect, expectAccessible, test } from "./support/test";

const subscription = { seats: { meetings: 1 } };

test("buys credits with a secondary, which becomes primary, and a second tab does not pay again", async ({
  page,
  context,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  const secondary = await account.addPaymentMethod("pm_card_mastercard");
  await account.signIn(page);
  await page.goto(accountPaths(account.id).credits);
  const twoHundred = page.getByRole("radio", { name: "200 credits" });
  await expect(twoHundred).toHaveAccessibleDescription("USD 0.125 a credit USD 25.00");
  await twoHundred.check();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Proceed to payment" }).click();

  await expect(page.getByRole("radio", { name: "Visa ending in 4242" })).toBeChecked();
  const secondTab = await context.newPage();
  await secondTab.goto(page.url());
  await page.getByRole("radio", { name: "Mastercard ending in 4444" }).check();
  await expectAccessible(page);
  await submitPayment(page).click();
  await expect(page.getByText("We added 200 SMS credits")).toBeVisible();

  await submitPayment(secondTab).click();
  await expect(secondTab).toHaveURL(page.url());
  expect(await amountsTaken(account)).toEqual([2500, 1200]);
  const methods = await account.paymentMethods();
  expect(methods.find(({ primary }) => primary)?.id).toBe(secondary.id);
});

test("buys a number of credits of their own as a first purchase", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ business: null });
  await account.signIn(page);
  await page.goto(accountPaths(account.id).credits);
  await page.getByRole("radio", { name: "2,000 or more" }).check();
  const count = page.getByLabel("Number of credits");
  await count.fill("1999");
  await expect(count).toHaveAccessibleDescription(/any number of credits from 2000/);
  await count.fill("2345");
  await page.getByRole("button", { name: "Proceed to payment" }).click();

  await fillBusiness(page, "New York");
  await fillCard(page);
  await submitPayment(page).click();
  await expectHeading(page, "Order confirmed");
  // 2,345 × 0.08 is 187.60, and 4% of that is 7.50.
  expect(await amountsTaken(account)).toEqual([19510]);
});

test("waits on the payment's page when the provider's answer is lost", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  await account.setBehavior("charge_then_drop", { times: 1 });
  await account.signIn(page);
  await page.goto(`${accountPaths(account.id).credits}?credits=100&step=payment`);
  await submitPayment(page).click();
  await expectHeading(page, "Order confirmed");
  expect(await amountsTaken(account)).toEqual([1500, 1200]);
});

test("is shown the new amount when the tax changed behind the page", async ({
  page,
  createAccount,
  perseat,
}) => {
  const account = await createAccount();
  await account.signIn(page);
  await page.goto(`${accountPaths(account.id).credits}?credits=100&step=payment`);
  await fillCard(page);
  await perseat.updateAccount(account.id, {
    business: {
      name: "Demo Buyer Ltd",
      country: "GB",
      street: "1 Example Street",
      city: "London",
      postalCode: "SW1A 1AA",
    },
  });
  await submitPayment(page).click();

  await expect(page.getByText("The amount has changed to USD 18.00")).toBeVisible();
  await expect(page.getByRole("region", { name: "Order summary" })).toContainText(
    "Due todayUSD 18.00",
  );
  expect(await account.charges()).toEqual([]);
  await submitPayment(page).click();
  await expectHeading(page, "Order confirmed");
  expect(await amountsTaken(account)).toEqual([1800]);
});
