import { accountPaths } from "../server/domain/paths";
import { expect, expectAccessible, test } from "./support/test";

const TEN_MB = 10 * 1024 * 1024;
const business = {
  name: "Demo Charity",
  country: "GB",
  street: "1 Example Street",
  city: "London",
  postalCode: "SW1A 1AA",
};

const pdfOf = (bytes) => Buffer.alloc(bytes, "%PDF-1.7\n");

test("an administrator's certificate goes from upload to an untaxed invoice", async ({
  page,
  createAccount,
  perseat,
}) => {
  const account = await createAccount({ business, subscription: { seats: { meetings: 3 } } });
  await account.signIn(page);
  await page.goto(accountPaths(account.id).transactions);
  const details = page.getByRole("region", { name: "Business details" });
  const nextPayment = page.getByRole("region", { name: "Next payment" });
  await expect(nextPayment).toContainText("TotalUSD 43.20");

  await page.getByRole("button", { name: "Submit your certificate" }).click();
  const dialog = page.getByRole("dialog", { name: "Submit your certificate" });
  async function submit(buffer) {
    const file = { name: "exemption.pdf", mimeType: "application/pdf", buffer };
    await dialog.getByLabel("Certificate file").setInputFiles(file);
    await dialog.getByRole("button", { name: "Submit" }).click();
  }
  await submit(Buffer.from("<html>Not a PDF</html>"));
  await expect(dialog.getByRole("alert")).toHaveText(/not accepted\. Choose a PDF, PNG or JPEG/);
  await expect(dialog.getByLabel("Certificate file")).toHaveValue(/exemption\.pdf/);
  await expectAccessible(page);
  await submit(pdfOf(TEN_MB + 1));
  await expect(dialog.getByRole("alert")).toHaveText("The file is too large. The limit is 10 MB.");
  await submit(pdfOf(TEN_MB));
  await expect(details).toContainText("Pending review");

  const link = details.getByRole("link", { name: "exemption.pdf" });
  const stored = await page.request.get(await link.getAttribute("href"));
  expect((await stored.body()).length).toBe(TEN_MB);

  const { data: certificates } = await perseat.listCertificates(account.id);
  await perseat.approveCertificate(certificates[0].id, { kind: "exempt", lastDay: "2026-12-31" });
  await account.moveClock("2026-10-02T10:00:00Z");
  await page.reload();
  await expect(details).toContainText(/Approved.*Valid until Dec 31, 2026/);
  await expect(nextPayment).toContainText("TotalUSD 36.00");

  const [renewal] = await account.invoices();
  await page.getByRole("link", { name: renewal.number, exact: true }).click();
  await expect(page.getByRole("heading", { name: "USD 36.00 paid on Oct 2, 2026" })).toBeVisible();
  await expect(page.getByText("No tax is charged: the buyer is tax-exempt.")).toBeVisible();
});
