import type { Page } from "@playwright/test";
import { accountPaths } from "../server/domain/paths";
import { smsFrom } from "../test/support/sms";
import { expectHeading, fillCard, submitPayment } from "./support/pay";
import { expect, expectAccessible, test } from "./support/test";

const LONGEST_NAME = "W".repeat(200);

/** Whatever of the page, its cards and its tables is wider than its box. */
function overflowing(page: Page): Promise<string[]> {
  return page
    .locator("html, [data-slot=card], [data-slot=table]")
    .evaluateAll((boxes) =>
      boxes
        .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
        .map(({ outerHTML }) => outerHTML.slice(0, 120)),
    );
}

test("the longest names can buy seats, and widen no page on a desk or a phone", async ({
  page,
  createAccount,
  perseat,
}) => {
  const email = `${crypto.randomUUID()}@customer.example`;
  const account = await createAccount({ name: LONGEST_NAME, admin: { name: LONGEST_NAME, email } });
  const texts = { recipient: LONGEST_NAME, template: LONGEST_NAME };
  await perseat.reportSms(account.id, smsFrom(account.admin.id, texts));
  const paths = accountPaths(account.id);
  await account.signIn(page);
  await page.goto(`${paths.checkout}?step=payment`);
  await page.getByLabel("Business name").fill(LONGEST_NAME);
  await fillCard(page);
  await submitPayment(page).click();
  await expectHeading(page, "Order confirmed");

  const [invoice] = await account.invoices();
  for (const path of [
    paths.mailbox,
    paths.paymentMethods,
    paths.notifications,
    paths.transactions,
    paths.invoice(invoice.id),
    paths.smsLog,
    paths.users,
    paths.activity,
    paths.seats,
  ]) {
    await page.goto(path);
    for (const width of [1440, 375]) {
      await page.setViewportSize({ width, height: 900 });
      expect.soft(await overflowing(page), `${path} at ${width} px`).toEqual([]);
    }
  }
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
});
