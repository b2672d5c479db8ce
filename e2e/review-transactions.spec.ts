import { readFile } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import { accountPaths } from "../server/domain/paths";
import { pdfText } from "../test/support/pdf-text";
import { expect, expectAccessible, test } from "./support/test";

const subscription = { seats: { meetings: 3 } };

const historyRows = (page) =>
  page.getByRole("table", { name: "Transactions" }).locator("tbody").getByRole("row");

async function download(link) {
  const [file] = await Promise.all([link.page().waitForEvent("download"), link.click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

test("an administrator reads the history, downloads a PDF and opens an unpaid invoice", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  await account.setBehavior("decline");
  await account.moveClock("2026-10-02T10:00:00Z");
  const [renewal, purchase] = await account.invoices();
  await account.signIn(page);
  await page.goto(accountPaths(account.id).transactions);

  await expect(historyRows(page)).toHaveText([
    /Oct 2, 2026.*Renewal.*USD 36\.00.*Pending/,
    /Sep 2, 2026.*Purchase.*USD 36\.00.*Paid.*Visa ending in 4242/,
  ]);
  await expect(page.getByRole("region", { name: "Next payment" })).toContainText(
    /Nov 2, 2026, 10:00 UTC.*Visa ending in 4242.*TotalUSD 36\.00/,
  );
  await expectAccessible(page);

  const pdf = await download(
    page.getByRole("link", { name: `Download PDF of ${purchase.number}` }),
  );
  expect(pdf.name).toBe(`${purchase.number}.pdf`);
  expect(await pdfText(pdf.bytes)).toContain("USD 36.00 paid on Sep 2, 2026");

  await page.getByRole("link", { name: renewal.number, exact: true }).click();
  await expect(page.getByRole("heading", { name: "USD 36.00 due" })).toBeVisible();
  await expect(page.getByRole("link", { name: "Resume payment" }).last()).toBeVisible();
  await expectAccessible(page);
});

test("an administrator filters the history and exports what is left", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  await account.moveClock("2026-11-02T10:00:00Z");
  await account.signIn(page);
  await page.goto(accountPaths(account.id).transactions);

  await page.getByLabel("Type").selectOption("Renewal");
  await expect(historyRows(page)).toHaveCount(2);
  await page.getByLabel("To", { exact: true }).fill("2026-10-02");
  await expect(historyRows(page)).toHaveCount(1);
  await page.reload();
  await expect(historyRows(page)).toHaveText([/Oct 2, 2026/]);

  const csv = await download(page.getByRole("link", { name: "Export CSV" }));
  expect(parse(csv.bytes, { bom: true, columns: true })).toMatchObject([
    { Type: "Renewal", Total: "36.00" },
  ]);

  await page.getByLabel("Type").selectOption("SMS credits");
  await expect(page.getByText("No transactions match")).toBeVisible();
  await page.getByRole("link", { name: "Clear filters" }).click();
  await expect(historyRows(page)).toHaveCount(3);
  await expect(page.getByLabel("To", { exact: true })).toHaveValue("");
});

test("an administrator sets business and buyer details before the first purchase", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount();
  await account.signIn(page);
  await page.goto(accountPaths(account.id).transactions);
  await expect(page.getByText("No transactions yet")).toBeVisible();
  const dialog = page.getByRole("dialog");
  const save = dialog.getByRole("button", { name: "Save" });

  await page.getByRole("button", { name: "Edit" }).click();
  await dialog.getByLabel("State").selectOption("New York");
  await dialog.getByLabel("ZIP/postal code").fill("1");
  await save.click();
  await expect(dialog.getByRole("alert")).toHaveText(/not a valid ZIP/);
  await expectAccessible(page);
  await dialog.getByLabel("ZIP/postal code").fill("10001");
  await save.click();
  await expect(page.getByRole("region", { name: "Business details" })).toContainText("NY 10001");

  await page.getByRole("button", { name: "More options" }).click();
  await page.getByRole("menu").waitFor();
  await expectAccessible(page);
  await page.getByRole("menuitem", { name: "Buyer details on invoice" }).click();
  const longest = `<b>PO</b>\n👩‍👩‍👧${"x".repeat(189)}`;
  await dialog.getByRole("textbox").fill(`${longest}x`);
  await expect(dialog).toContainText("201/200");
  await save.click();
  await expect(dialog.getByRole("alert")).toHaveText("Use at most 200 characters.");
  await expect(dialog.getByRole("textbox")).toHaveValue(`${longest}x`);
  await expectAccessible(page);
  await dialog.getByRole("textbox").fill(longest);
  await save.click();
  await expect(dialog).toBeHidden();

  await account.subscribe(subscription);
  expect(await account.invoices()).toMatchObject([{ buyerDetails: longest, tax: 144 }]);
});

test("an administrator has a renewal refunded, and is pointed to support the next time", async ({
  page,
  createAccount,
}) => {
  const account = await createAccount({ subscription });
  await account.moveClock("2026-10-05T10:00:00Z");
  await account.signIn(page);
  await page.goto(accountPaths(account.id).transactions);

  await page.getByRole("button", { name: "Request a refund" }).click();
  await expect(page.getByRole("dialog")).toContainText("paused at once");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Refund USD 36.00" }).click();
  await expect(historyRows(page)).toHaveText([
    /Credit note.*-.*36\.00.*Refunded/,
    /Renewal.*Refunded/,
    /Purchase.*Paid/,
  ]);
  expect(await account.charges()).toMatchObject([{ refunded: 3600 }, { refunded: 0 }]);
  expect(await account.read()).toMatchObject({ status: "paused" });

  await account.subscribe(subscription);
  await account.moveClock("2026-11-05T10:00:00Z");
  await page.reload();
  await expect(page.getByRole("link", { name: "support@vendor.example" })).toBeVisible();
  await expect(page.getByRole("button", { name: "Request a refund" })).toBeHidden();
});

test("a link to another account's invoice leads nowhere", async ({ page, createAccount }) => {
  const [own, other] = await Promise.all([createAccount(), createAccount({ subscription })]);
  const [{ id }] = await other.invoices();
  await own.signIn(page);

  for (const paths of [accountPaths(own.id), accountPaths(other.id)]) {
    for (const path of [paths.invoice(id), paths.invoicePdf(id), paths.invoice("%00")])
      expect((await page.request.get(path)).status(), path).toBe(404);
  }
});
