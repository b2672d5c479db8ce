import { accountPaths } from "../server/domain/paths";
import { expect, expectAccessible, test } from "./support/test";

const subscription = { seats: { meetings: 2 } };

test("an administrator invites a user, removes them, and reads both in Activity", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  const paths = accountPaths(account.id);
  await account.signIn(page);
  await page.goto(paths.users);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Invite user" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Name").fill("Demo <b>Guest</b>");
  await dialog.getByLabel("Email").fill(account.admin.email);
  await dialog.getByRole("button", { name: "Send invitation" }).click();
  await expect(dialog.getByLabel("Email")).toHaveAccessibleDescription(/already a user/);
  await expectAccessible(page);
  await dialog.getByLabel("Email").fill(`guest-${account.admin.email}`);
  await dialog.getByRole("button", { name: "Send invitation" }).click();

  const menu = page.getByRole("button", { name: "Actions for Demo <b>Guest</b>" });
  await menu.click();
  await page.getByRole("menuitem", { name: "Resend invitation" }).click();
  await expect.poll(() => account.emails("invitation")).toHaveLength(2);
  await menu.click();
  await page.getByRole("menuitem", { name: "Remove" }).click();
  await dialog.waitFor();
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Remove user" }).click();
  await expect(page.getByText("Removed Demo <b>Guest</b>.")).toBeVisible();
  await expect(page.getByRole("row")).toHaveCount(2);

  await page.goto(paths.activity);
  const entries = page.getByRole("region", { name: "Activity" }).getByRole("listitem");
  await expect(entries.first()).toHaveText(
    "Removed Demo <b>Guest</b> from the account.Test Admin · 10:00 UTC",
  );
  await expect(entries.filter({ hasText: "Paid USD 24.00" }).getByRole("link")).toBeVisible();
  await expectAccessible(page);
});

test("the last administrator steps down only after naming another", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount();
  await account.addUser({ name: "Demo Successor" });
  await account.signIn(page);
  await page.goto(accountPaths(account.id).users);
  await page.getByRole("button", { name: "Actions for Test Admin" }).click();
  await expect(page.getByRole("menuitem", { name: "Leave account" })).toBeDisabled();
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  const roles = { "Demo Successor": "Administrator", "Test Admin": "Member" };
  for (const [person, role] of Object.entries(roles)) {
    await page.getByRole("button", { name: `Actions for ${person}` }).click();
    await page.getByRole("menuitem", { name: "Change role" }).click();
    await page.getByRole("radio", { name: role }).check();
    if (role === "Member") await expectAccessible(page);
    await page.getByRole("button", { name: "Change role" }).click();
    await expect(page.getByRole("dialog")).toBeHidden();
  }
  await expect(page.getByRole("heading", { name: "Your seats" })).toBeVisible();
  await expect(page.getByRole("main")).toContainText("Demo Successor");
});

test("an administrator leaves the account", async ({ page, createAccount }) => {
  const account = await createAccount();
  await account.signIn(page, await account.addUser({ name: "Demo Leaver", role: "admin" }));
  await page.goto(accountPaths(account.id).users);
  await page.getByRole("button", { name: "Actions for Demo Leaver" }).click();
  await page.getByRole("menuitem", { name: "Leave account" }).click();
  await page.getByRole("dialog").waitFor();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Leave account" }).click();
  await expect(page.getByText("No account to open")).toBeVisible();
});

test("a member sees their own seats, and is kept out of billing", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  const paths = accountPaths(account.id);
  await account.signIn(page, await account.addUser({ seats: ["meetings"] }));

  for (const path of [paths.seats, paths.users, paths.activity, paths.settings]) {
    await page.goto(path);
    await expect(page).toHaveURL(paths.home);
  }
  const main = page.getByRole("main");
  await expect(main.getByRole("listitem").first()).toContainText("You have a seat");
  await expect(main).toContainText("Ask an administrator");
  await expect(main).not.toContainText("USD");
  await expectAccessible(page);
  for (const route of ["people", "preview?product=meetings&by=1", "payment-options"])
    expect((await page.request.get(`${paths.seats}/${route}`)).status()).toBe(403);
});

test("an administrator renames the account, and deletes it", async ({
  page,
  createAccount,
  perseat,
}) => {
  const account = await createAccount({ subscription });
  await account.moveClock("2026-09-16T10:00:00Z");
  await perseat.changeSeats(account.id, { seats: { meetings: 3 } });
  await account.signIn(page);
  await page.goto(accountPaths(account.id).settings);
  await expectAccessible(page);

  await page.getByLabel("Account name").fill("Demo Renamed");
  await page.getByRole("button", { name: "Rename account" }).click();
  await expect(page.getByRole("banner")).toContainText("Demo Renamed");

  await page.getByRole("button", { name: "Delete account" }).click();
  const dialog = page.getByRole("dialog");
  const confirm = dialog.getByRole("button", { name: "Delete account and pay USD 6.40" });
  await dialog.getByLabel("Account name").fill("Test Company");
  await expect(confirm).toBeDisabled();
  await dialog.getByLabel("Account name").fill("Demo Renamed");
  await expectAccessible(page);
  await confirm.click();

  await expect(page.getByText("No account to open")).toBeVisible();
  expect((await account.invoices())[0]).toMatchObject({ total: 640, status: "paid" });
});
