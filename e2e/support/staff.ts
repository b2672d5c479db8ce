import { type Cookie, expect, type Locator, type Page } from "@playwright/test";
import { staffPaths } from "../../server/domain/paths";
import { DEMO_PASSWORD } from "../../server/sandbox/demo/logins";
import { expectAccessible } from "./accessibility";

export const THREE_SEATS = { subscription: { seats: { meetings: 3 } } };
export const FIRST_RENEWAL = "2026-10-02T10:00:00Z";

export const button = (scope: Page | Locator, name: string) =>
  scope.getByRole("button", { name, exact: true });

/** Presses a button, and checks the dialog that it opens. */
export async function openDialog(opener: Locator) {
  await opener.click();
  const dialog = opener.page().getByRole("dialog");
  await expect(dialog).toBeVisible();
  await expectAccessible(opener.page());
  return dialog;
}

export async function expectToast(page: Page, text: string) {
  await expect(page.getByRole("listitem").filter({ hasText: text }).first()).toBeVisible();
}

let session: Cookie[] | undefined;

/** Opens a page of the console as the demo's staff. Each Playwright worker types the password once. */
export async function openAsStaff(page: Page, path: string) {
  const context = page.context();
  await context.clearCookies();
  if (session) {
    await context.addCookies(session);
  } else {
    await page.goto("/sign-in");
    await page.getByLabel("Email").fill("staff@demo.example");
    await page.getByLabel("Password", { exact: true }).fill(DEMO_PASSWORD);
    await button(page, "Sign in").click();
    await page.waitForURL(staffPaths.accounts);
    session = await context.cookies();
  }
  return page.goto(path);
}
