import { accountPaths } from "../server/domain/paths";
import { answerPayPal, CARDS, fillCard } from "./support/pay";
import { expect, expectAccessible, test } from "./support/test";

const MEETINGS = { name: "Scheduled meetings" };

test("an administrator adds a monthly seat, and gives it to a colleague", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription: { seats: { meetings: 3 } } });
  await account.addUser({ name: "Demo Colleague" });
  await account.moveClock("2026-09-16T10:00:00Z");
  await account.signIn(page);
  await expectAccessible(page);

  await page.getByRole("region", MEETINGS).getByRole("button", { name: "Add seats" }).click();
  const dialog = page.getByRole("dialog", { name: "Add seats" });
  await expect(dialog).toContainText("1 seat, 16 of 30 days");
  await expect(dialog).toContainText(/Due today\s*USD 0\.00/);
  await dialog.getByRole("checkbox", { name: "Demo Colleague" }).check();
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Add seats for USD 6.40" }).click();

  // 6.40 for the rest of September, and four seats at 12.00.
  await expect(page.getByRole("region", { name: "Next payment" })).toContainText("USD 54.40");
  await expect(page.getByRole("switch", { name: "seat for Demo Colleague" })).toBeChecked();
  expect(await account.charges()).toHaveLength(1);
});

test("an annual seat is added only once its payment goes through", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({
    testClock: "2025-12-01T10:00:00Z",
    subscription: { seats: { meetings: 1 }, cycle: "annual" },
  });
  await account.moveClock("2026-09-15T10:00:00Z");
  await account.setBehavior("decline", { times: 1 });
  await account.signIn(page);

  await page.getByRole("button", { name: "Add seats" }).click();
  const dialog = page.getByRole("dialog", { name: "Add seats" });
  await expect(dialog).toContainText("1 seat, 77 of 365 days");
  const pay = dialog.getByRole("button", { name: "Submit payment" });
  await expect(pay).toContainText("USD 27.34");
  await expectAccessible(page);
  await pay.click();
  await expect(dialog.getByRole("alert")).toContainText("declined");
  expect((await account.read()).subscription?.seats.meetings?.paid).toBe(1);

  await dialog.getByRole("radio", { name: "Use a new payment method" }).check();
  await dialog.getByRole("radio", { name: "PayPal" }).check();
  await answerPayPal(dialog.getByRole("button", { name: "Pay with PayPal" }), "cancel");
  await expect(dialog.getByRole("alert")).toContainText("You left PayPal");
  await expect(page.getByText("is waiting for you")).toBeHidden();

  await dialog.getByRole("radio", { name: "Credit card" }).check();
  await fillCard(dialog, CARDS.needsAuthentication);
  await pay.click();
  await page.getByRole("button", { name: "Complete authentication" }).click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("region", MEETINGS)).toContainText(/Paid\s*2/);
  expect((await account.invoices())[0]).toMatchObject({ total: 2734, status: "paid" });
});

test("an amount that changed while the dialog was open is shown before it is billed", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription: { seats: { meetings: 1 } } });
  await account.signIn(page);
  await page.getByRole("button", { name: "Purchase now" }).click();
  const confirm = page.getByRole("button", { name: "Add seats for" });
  await expect(confirm).toHaveText("Add seats for USD 20.00");

  await account.moveClock({ days: 15 });
  await confirm.click();
  await expect(page.getByRole("dialog")).toContainText("The amount has changed to USD 10.00");
  await page.getByRole("button", { name: "Add seats for USD 10.00" }).click();
  await expect(page.getByRole("region", { name: "Live engagements" })).toContainText(/Paid\s*1/);
});

test("a bad count is explained at its field, and changes nothing", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription: { seats: { meetings: 3 } } });
  await account.signIn(page);
  const faults = {
    "Add seats": { "-1": /negative/, "1.5": /whole number/, "1e9": /10,000/, "9998": /10,000/ },
    "Remove seats": { "-2": /negative/, "0": /at least 1/, "4": /at most 3/ },
  };

  for (const [name, counts] of Object.entries(faults)) {
    await page.getByRole("button", { name }).click();
    const field = page.getByRole("dialog").getByRole("spinbutton");
    for (const [count, message] of Object.entries(counts)) {
      await field.fill(count);
      await expect(field).toHaveAccessibleDescription(message);
      await field.press("Enter");
    }
    await page.getByRole("button", { name: "Cancel", exact: true }).click();
  }
  expect((await account.read()).subscription?.seats.meetings).toMatchObject({ paid: 3, next: 3 });
});

test("an administrator removes a seat, takes that back, and chooses who loses one", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription: { seats: { meetings: 2 } } });
  await account.addUser({ name: "Demo Veteran", seats: ["meetings"] });
  await account.addUser({ name: "Demo Newcomer", seats: ["meetings"] });
  await account.signIn(page);
  const confirm = page.getByRole("button", { name: "Remove seats and renew for USD 12.00" });

  await page.getByRole("button", { name: "Remove seats" }).click();
  await confirm.click();
  await expect(page.getByRole("row", { name: "Demo Newcomer" })).toContainText("Until Oct 2, 2026");
  await page.getByRole("button", { name: "Undo removal" }).click();
  await expect(page.getByRole("region", { name: "Next payment" })).toContainText("USD 24.00");

  await page.getByRole("button", { name: "Remove seats" }).click();
  await page.getByRole("dialog").getByRole("searchbox").fill("veteran");
  await page.getByRole("checkbox", { name: "Demo Veteran" }).check();
  await expectAccessible(page);
  await confirm.click();
  await expect(page.getByRole("row", { name: "Demo Veteran" })).toContainText("Until Oct 2, 2026");

  await account.moveClock("2026-10-02T10:00:00Z");
  await page.reload();
  await expect(page.getByRole("switch", { name: "Demo Veteran" })).not.toBeChecked();
  await expect(page.getByRole("switch", { name: "Demo Newcomer" })).toBeChecked();
});

test("an administrator finds a user, and moves the only seat to them", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription: { seats: { meetings: 1 } } });
  await account.addUser({ name: "Demo Holder", seats: ["meetings"] });
  await account.addUser({ name: "Demo 100% Remote" });
  await account.signIn(page);
  const remote = page.getByRole("switch", { name: "Demo 100% Remote" });
  await expect(remote).toBeDisabled();
  await expect(remote).toHaveAccessibleDescription(/No Scheduled meetings seat is free/);

  await page.getByRole("switch", { name: "Demo Holder" }).click();
  await expect(page.getByText("seat for Demo Holder was unassigned.")).toBeVisible();
  await expect(remote).toBeEnabled();
  await page.getByRole("searchbox", { name: "Search users" }).fill("%");
  await expect(page.getByRole("table").getByRole("switch")).toHaveCount(1);
  await remote.click();
  await expect(page.getByRole("region", MEETINGS)).toContainText(/Assigned\s*1/);

  await page.goto(`${accountPaths(account.id).seats}?holding=meetings`);
  await expect(page.getByRole("table").getByRole("switch")).toHaveAccessibleName(/100% Remote/);
});
