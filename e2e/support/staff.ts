import { expect, type Locator, type Page } from "@playwright/test";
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

export async function signInAsStaff(page: Page) {
  await page.context().clearCookies();
  await page.goto("/sign-in");
  await page.getByLabel("Email").fill("staff@demo.example");
  await page.getByLabel("Password", { exact: true }).fill(DEMO_PASSWORD);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.waitForURL(staffPaths.accounts);
}
