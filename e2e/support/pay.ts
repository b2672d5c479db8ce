import type { Locator, Page } from "@playwright/test";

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
