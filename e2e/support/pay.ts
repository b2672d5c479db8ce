import { expect, type Locator, type Page } from "@playwright/test";
import type { TestAccount } from "../../testing";

export const CARDS = {
  visa: "4242424242424242",
  mastercard: "5555555555554444",
  insufficientFunds: "4000000000009995",
  needsAuthentication: "4000002760003184",
};

export async function fillCard(form: Page | Locator, number = CARDS.visa): Promise<void> {
  await form.getByLabel("Card number").fill(number);
  await form.getByLabel("Expiry date").fill("12/34");
  await form.getByLabel("CVC").fill("123");
}

/** In Oregon unless told otherwise, where the default catalog has no tax. */
export async function fillBusiness(form: Page | Locator, state = "Oregon"): Promise<void> {
  await form.getByLabel("Business name").fill("Demo Buyer Inc.");
  await form.getByLabel("Country").selectOption("United States");
  await form.getByLabel("Street address").fill("1 Example Street");
  await form.getByLabel("City").fill("Sample City");
  await form.getByLabel("State").selectOption(state);
  await form.getByLabel("ZIP/postal code").fill("97201");
}

/** Presses a PayPal button, logs in in the window that opens, and answers there. */
export async function answerPayPal(button: Locator, answer: "agree" | "cancel"): Promise<void> {
  const [popup] = await Promise.all([button.page().waitForEvent("popup"), button.click()]);
  await popup.getByRole("button", { name: "Log In" }).click();
  const agree = popup.getByRole("button", { name: "Agree & Continue" });
  await agree.waitFor();
  const control =
    answer === "agree" ? agree : popup.getByRole("link", { name: "Cancel and return" });
  await Promise.all([popup.waitForEvent("close"), control.click({ noWaitAfter: true })]);
}

export function submitPayment(page: Page): Locator {
  return page.getByRole("button", { name: "Submit payment", exact: true });
}

export async function expectHeading(page: Page, name: string): Promise<void> {
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
}

/** The amounts that the providers really took, newest first. */
export async function amountsTaken(account: TestAccount): Promise<number[]> {
  const charges = await account.charges();
  return charges.map(({ amount }) => amount);
}

/** Presses Tab until the control has the focus. It fails for one that a keyboard cannot reach. */
export async function tabTo(control: Locator): Promise<void> {
  await expect(control).toBeEnabled();
  for (let presses = 0; presses < 40; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await control.page().keyboard.press("Tab");
  }
  await expect(control).toBeFocused();
}
