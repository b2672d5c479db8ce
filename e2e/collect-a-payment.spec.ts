import { readFile } from "node:fs/promises";
import { accountPaths } from "../server/domain/paths";
import { pdfText } from "../test/support/pdf-text";
import { collected } from "../test/support/sms";
import { expect, expectAccessible, test } from "./support/test";

test("a buyer pays through PayPal, and the fee is on the month's invoice", async ({
  page,
  baseURL,
  createAccount,
  perseat,
}) => {
  const account = await createAccount();
  await perseat.updateAccount(account.id, { paypalMerchantId: "DEMSELLER2345" });
  const pages = { returnUrl: `${baseURL}/robots.txt?paid`, cancelUrl: `${baseURL}/robots.txt` };
  const order = { ...collected("order", { amount: 25000 }), ...pages };
  await page.goto((await perseat.createCollectedPaymentOrder(account.id, order)).approvalUrl);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Log In" }).click();
  const agree = page.getByRole("button", { name: "Agree & Continue" });
  await agree.waitFor();
  await expectAccessible(page);
  await agree.click();
  await expect(page).toHaveURL(pages.returnUrl);
  await perseat.reportCollectedPayment(account.id, collected("own", { currency: "JPY" }));

  await account.moveClock("2026-10-01T00:00:00Z");
  await account.signIn(page);
  await page.goto(accountPaths(account.id).transactions);
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download PDF" }).click();
  const text = await pdfText(new Uint8Array(await readFile(await (await download).path())));
  expect(text).toContain("USD 2.50");
  expect(text).toContain("JPY 100");
});
