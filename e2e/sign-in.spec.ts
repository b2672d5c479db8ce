import type { Page } from "@playwright/test";
import { accountPaths } from "../server/domain/paths";
import type { TestAccount } from "../testing/test-account";
import { expect, expectAccessible, test } from "./support/test";

const PASSWORD = "correct horse battery";
const SEATS = /\/billing\/seats$/;

const newEmail = () => `founder-${crypto.randomUUID().slice(0, 8)}@customer.example`;

async function fillSignUp(page: Page, email: string) {
  await page.getByLabel("Your name").fill("Test Founder");
  await page.getByLabel("Company").fill("Founded Inc.");
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
}

async function signIn(page: Page, email: string, password = PASSWORD) {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}

async function emailedLink(account: TestAccount, kind: "invitation" | "password_reset") {
  const [email] = await account.emails(kind);
  return /http\S+token=[\w-]+/.exec(email.text)![0];
}

/** `inspect` is run on each of the two pages on the way. */
async function resetPassword(page: Page, account: TestAccount, inspect?: typeof expectAccessible) {
  await page.goto("/sign-in");
  await page.getByRole("link", { name: "Forgot your password?" }).click();
  await expect(page.getByRole("heading", { name: "Reset your password" })).toBeVisible();
  await page.getByLabel("Email").fill(account.admin.email);
  await page.getByRole("button", { name: "Send reset link" }).click();
  await expect(page.getByText("Check your inbox")).toBeVisible();
  await inspect?.(page);
  const link = await emailedLink(account, "password_reset");
  await page.goto(link);
  await inspect?.(page);
  await page.getByLabel("New password").fill(PASSWORD);
  await page.getByRole("button", { name: "Set password" }).click();
  await page.waitForURL(/\/accounts/);
  return link;
}

test("signs up, signs out, and signs in again to the page that was asked for", async ({ page }) => {
  const email = newEmail();
  await page.goto("/");
  await page.getByRole("link", { name: "Create an account" }).click();
  await page.getByRole("button", { name: "Create account" }).click();
  await expect(page.getByLabel("Your name")).toBeFocused();
  await expect(page.getByLabel("Password")).toHaveAccessibleDescription(
    /too short. At least 8 characters/,
  );
  await expectAccessible(page);
  await fillSignUp(page, email);
  await page.getByRole("button", { name: "Create account" }).dblclick();
  await expect(page).toHaveURL(SEATS);
  await expect(page.getByRole("banner")).toContainText("Founded Inc.");
  const asked = `${page.url()}?from=bookmark`;

  await page.getByRole("button", { name: "Settings", exact: true }).click();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL(/\/sign-in$/);

  await page.goto(asked);
  await signIn(page, email, "not the password");
  await expect(page.getByText("The email or password is incorrect.")).toBeVisible();
  await expect(page.getByLabel("Email")).toHaveValue(email);
  await expectAccessible(page);
  await signIn(page, email.toUpperCase());
  await expect(page).toHaveURL(asked);
});

test("keeps what was typed through a lost connection and a refusal", async ({
  page,
  context,
  createAccount,
}) => {
  const { admin } = await createAccount();
  const submit = page.getByRole("button", { name: "Create account" });
  const keys: string[] = [];
  page.on(
    "request",
    (request) => request.method() === "POST" && keys.push(request.postDataJSON()[0].key),
  );
  await page.goto("/sign-up");
  await fillSignUp(page, admin.email);

  await context.setOffline(true);
  await submit.click();
  await expect(page.getByText("The connection was lost.")).toBeVisible();
  await context.setOffline(false);
  await submit.click();
  await expect(page.getByLabel("Email")).toHaveAccessibleDescription(/already in use/);

  await page.getByLabel("Email").fill(newEmail());
  await submit.click();
  await expect(page.getByRole("banner")).toContainText("Founded Inc.");
  const [lost, retried, corrected] = keys;
  expect(retried).toBe(lost);
  expect(corrected).not.toBe(lost);
});

test("a password reset signs every other browser out, and its link works once", async ({
  page,
  browser,
  createAccount,
}) => {
  const account = await createAccount();
  const elsewhere = await browser.newPage();
  await account.signIn(elsewhere);

  const link = await resetPassword(page, account, expectAccessible);
  await expect(page).toHaveURL(SEATS);

  await elsewhere.reload();
  await expect(elsewhere).toHaveURL(/\/sign-in\?next=/);
  await elsewhere.close();
  await page.goto(link);
  await expect(page.getByRole("heading", { name: "This link has expired" })).toBeVisible();
  await expectAccessible(page);
});

test("a host app's link opens one account, once, and a password opens them all", async ({
  page,
  perseat,
  createAccount,
}) => {
  const first = await createAccount({ name: "First Company" });
  const second = await createAccount({
    name: "Second Company",
    admin: { name: "Test Admin", email: first.admin.email },
  });
  const { url } = await perseat.createSignInLink(first.id, first.admin.id);

  await page.goto(url);
  await expect(page).toHaveURL(accountPaths(first.id).seats);
  expect((await page.goto(accountPaths(second.id).seats))?.status()).toBe(404);
  await expect(page.getByRole("heading", { name: "Page not found" })).toBeVisible();
  await expectAccessible(page);
  await page.goto(url);
  await expect(page.getByText("That sign-in link has expired or was already used.")).toBeVisible();

  await resetPassword(page, first);
  await expect(page.getByRole("heading", { name: "Your accounts" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: "First Company" }).click();
  await page.getByRole("button", { name: "First Company, switch account" }).click();
  await expectAccessible(page);
  await page.getByRole("link", { name: "Second Company" }).click();
  await expect(page).toHaveURL(accountPaths(second.id).seats);
});

test("the chosen theme comes from the server, under a policy that allows no inline script", async ({
  page,
  createAccount,
}) => {
  await (await createAccount()).signIn(page);
  await page.getByRole("button", { name: "Settings", exact: true }).click();
  await page.getByRole("radio", { name: "Dark" }).check();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(13, 15, 20)");

  const response = (await page.reload())!;
  expect(await response.text()).toMatch(/<html[^>]* data-theme="dark"/);
  const scripts = /script-src [^;]*/.exec(response.headers()["content-security-policy"])![0];
  expect(scripts).toContain("'nonce-");
  expect(scripts).not.toContain("'unsafe-inline'");
  await expectAccessible(page);
});

test("an invited member chooses a password, and is kept out of billing", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ name: "Inviting Company" });
  await account.addUser({ invite: true });
  const paths = accountPaths(account.id);

  const link = await emailedLink(account, "invitation");
  await page.goto(link);
  await expect(page.getByRole("heading", { name: "Join Inviting Company" })).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Accept invitation" }).click();
  await expect(page).toHaveURL(paths.home);

  await page.goto(paths.seats);
  await expect(page).toHaveURL(paths.home);
  await expect(page.getByText(/ask an administrator/i).first()).toBeVisible();
  await expect(page.getByText("This account has no seats at the moment")).toBeVisible();

  await page.goto(link);
  await expect(page.getByRole("heading", { name: "This invitation has expired" })).toBeVisible();
  await expectAccessible(page);
});

test("someone who already has a password follows an invitation, and keeps it", async ({
  page,
  createAccount,
}) => {
  const first = await createAccount();
  const { email } = await first.addUser({ invite: true });
  await page.goto(await emailedLink(first, "invitation"));
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Accept invitation" }).click();
  await expect(page).toHaveURL(accountPaths(first.id).home);

  const second = await createAccount({ name: "Second Company" });
  await second.addUser({ email, invite: true });
  await page.goto(await emailedLink(second, "invitation"));
  await expect(page.getByText("Your password stays the same.")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: "Continue" }).click();
  await expect(page).toHaveURL(accountPaths(second.id).home);
});
