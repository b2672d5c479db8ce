import { expect, type Locator, type Page } from "@playwright/test";
import { accountPaths } from "../../server/domain/paths";
import type { TestAccount } from "../../testing";

export async function openPaymentMethods(page: Page, account: TestAccount): Promise<void> {
  await account.signIn(page);
  await page.goto(accountPaths(account.id).paymentMethods);
  // The rows' menus work once this button does.
  await expect(page.getByRole("button", { name: "Add payment method" })).toBeEnabled();
}

export async function openAddDialog(page: Page): Promise<Locator> {
  await page.getByRole("button", { name: "Add payment method" }).click();
  return page.getByRole("dialog", { name: "Add payment method" });
}

export function methodRow(page: Page, label: string): Locator {
  return page.getByRole("row", { name: label });
}

export function unpaidBanner(page: Page): Locator {
  return page.getByRole("region", { name: "Unpaid invoice" });
}
