import type { Page } from "@playwright/test";
import { staffPaths } from "../../server/domain/paths";
import { DEMO_PASSWORD } from "../../server/sandbox/demo/logins";

export async function signInAsStaff(page: Page) {
  await page.context().clearCookies();
  await page.goto("/sign-in");
  await page.getByLabel("Email").fill("staff@demo.example");
  await page.getByLabel("Password", { exact: true }).fill(DEMO_PASSWORD);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.waitForURL(staffPaths.accounts);
}
