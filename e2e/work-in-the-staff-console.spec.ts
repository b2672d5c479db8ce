import { randomUUID } from "node:crypto";
import { staffPaths } from "../server/domain/paths";
import { button, expectToast, openAsStaff, openDialog, THREE_SEATS } from "./support/staff";
import { expect, expectAccessible, test } from "./support/test";

test("staff find an account by an invoice number and refund part of that invoice", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount(THREE_SEATS);
  const [invoice] = await account.invoices();
  await openAsStaff(page, staffPaths.accounts);
  await expectAccessible(page);
  await page.getByLabel("Search accounts").fill(invoice.number.toLowerCase());
  await expect(page.getByRole("row")).toHaveCount(2);
  await page.getByRole("table").getByRole("link").click();
  await expect(page.getByRole("region", { name: "Subscription" })).toContainText(
    "3 seats at USD 12.00",
  );
  await expectAccessible(page);

  await page
    .getByRole("table", { name: "Invoices" })
    .getByRole("link", { name: invoice.number, exact: true })
    .click();
  await expect(button(page, "Refund")).toBeEnabled();
  await expectAccessible(page);
  await button(page, "Refund").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Amount").fill("36.01");
  await button(dialog, "Refund USD 36.01").click();
  await expect(dialog.getByRole("alert")).toHaveText("Only USD 36.00 is left to refund.");
  await expectAccessible(page);
  await dialog.getByLabel("Amount").fill("8.2");
  await button(dialog, "Refund USD 8.20").click();

  await expect(page.getByRole("table", { name: "Credit notes" })).toContainText("USD -8.20");
  expect(await account.charges()).toMatchObject([{ amount: 3600, refunded: 820 }]);
});

test("staff reject one tax certificate, then download and approve the next", async ({
  page,
  playwright,
  createAccount,
}) => {
  const account = await createAccount();
  await account.signIn(page);
  const administrator = await playwright.request.newContext({
    storageState: await page.context().storageState(),
  });
  const submit = (filename) =>
    administrator.post(`/api/accounts/${account.id}/certificates?filename=${filename}`, {
      data: Buffer.from("%PDF-1.4\n%%EOF\n"),
    });
  await submit("expired.pdf");
  await openAsStaff(page, staffPaths.certificates);
  const row = page.getByRole("row").filter({ hasText: account.admin.email });
  await expect(row).toContainText("Test Company Inc.1 Example Street");
  await (await openDialog(button(row, "Reject"))).getByLabel("Reason").fill("It has expired.");
  await button(page, "Reject certificate").click();
  await expectToast(page, "The certificate is rejected.");
  await expect(row).toHaveCount(0);
  expect((await account.emails("certificate_rejected"))[0].text).toContain("It has expired.");

  await submit("exempt.pdf");
  await page.reload();
  const download = page.waitForEvent("download");
  await row.getByRole("link", { name: "Download exempt.pdf" }).click();
  expect((await download).suggestedFilename()).toBe("exempt.pdf");
  await expectAccessible(page);

  await button(row, "Approve").click();
  await page.getByLabel("Reverse-charged").check();
  await page.getByLabel("End date").fill("2027-12-31");
  await expectAccessible(page);
  await button(page, "Approve certificate").click();
  await expectToast(page, "The certificate is approved.");
  await expect(row).toHaveCount(0);
  const [email] = await account.emails("certificate_approved");
  expect(email.text).toContain("until Jan 1, 2028, 00:00 UTC");
});

test("staff lift a suspension by extending the grace period, then mark the invoice paid", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount(THREE_SEATS);
  await account.setBehavior("decline");
  await account.moveClock("2026-10-10T10:00:00Z");
  await openAsStaff(page, staffPaths.account(account.id));
  await expect(page.getByText("Suspended", { exact: true })).toBeVisible();

  const dialog = await openDialog(button(page, "Extend grace"));
  await dialog.getByLabel("Days to add").fill("10");
  await button(dialog, "Extend grace").click();
  await expect(page.getByText("Will be suspended on Oct 19, 2026")).toBeVisible();
  expect((await account.read()).status).toBe("past_due");

  await openDialog(button(page, "Mark paid"));
  await button(dialog, "Mark USD 36.00 paid").click();
  await expect(page.getByRole("table", { name: "Invoices" })).toContainText("Bank transfer");
  expect((await account.read()).status).toBe("active");
});

test("an API key is shown once, and works until it is revoked", async ({ page, request }) => {
  const name = `Key ${randomUUID()}`;
  await openAsStaff(page, staffPaths.apiKeys);
  await (await openDialog(button(page, "Create API key"))).getByLabel("Name").fill(name);
  await button(page, "Create key").click();
  const key = await page.getByRole("textbox", { name: "API key" }).inputValue();
  await expectAccessible(page);
  const status = async () =>
    (
      await request.get("/api/v1/catalog", { headers: { Authorization: `Bearer ${key}` } })
    ).status();
  expect(await status()).toBe(200);

  await page.reload();
  await expectAccessible(page);
  expect(await page.content()).not.toContain(key);
  await openDialog(button(page.getByRole("row", { name }), "Revoke"));
  await button(page, "Revoke key").click();
  await expect.poll(status).toBe(401);
});

test("an import is settled, checked in a dry run and then made", async ({ page }) => {
  const id = randomUUID().replaceAll("-", "");
  const csv = [
    "external_id,name,admin_name,admin_email,cycle,next_billing_at,seats_meetings",
    `${id},Imported ${id},Demo Admin,${id}@customer.example,monthly,03/04/2090,2`,
  ].join("\n");
  await openAsStaff(page, staffPaths.import);
  await expect(page.getByLabel("File")).toBeEnabled();
  await page
    .getByLabel("File")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });
  await button(page, "Check file (dry run)").click();
  await expect(page.getByRole("table", { name: "Faults" })).toContainText("03/04/2090");
  await expectAccessible(page);

  await page.getByLabel("Date order").selectOption("dmy");
  await button(page, "Check file (dry run)").click();
  await expect(page.getByRole("region", { name: "Summary" })).toContainText("Apr 3, 2090");
  await button(page, "Import 1 account").click();
  await expect(page.getByText("Import complete")).toBeVisible();

  await page.goto(`${staffPaths.accounts}?search=${id}`);
  await expect(page.getByRole("row", { name: id })).toContainText("USD 24.00");
});

test("the other pages are accessible, and revenue can be exported", async ({ page }) => {
  expect((await openAsStaff(page, staffPaths.account("acct_unknown"))).status()).toBe(404);
  await expect(page.getByRole("link", { name: "Search accounts" })).toBeVisible();
  await expectAccessible(page);
  for (const name of ["unpaid", "webhooks", "revenue"]) {
    expect((await page.goto(staffPaths[name])).status()).toBe(200);
    await expectAccessible(page);
  }
  await page.getByLabel("From").selectOption({ index: 0 });
  await expect(page).toHaveURL(/from=/);
  const download = page.waitForEvent("download");
  await page
    .getByRole("region", { name: "Cash collected" })
    .getByRole("link", { name: "Export XLSX" })
    .click();
  expect((await download).suggestedFilename()).toMatch(/^cash-\d{4}-\d\d-to-\d{4}-\d\d\.xlsx$/);
});

test("an account's administrator is kept out of the console", async ({ page, createAccount }) => {
  const account = await createAccount();
  await account.signIn(page);
  expect((await page.goto(staffPaths.account(account.id))).status()).toBe(404);
  expect(
    (await page.request.get(`${staffPaths.revenueExport}?report=mrr&format=csv`)).status(),
  ).toBe(404);
});
