import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { pdfPages, pdfText } from "../../test/support/pdf-text";
import {
  sampleCreditNote,
  sampleFeeInvoice,
  sampleInvoice,
  sampleLine,
} from "../../test/support/sample-invoices";
import { parseCatalog } from "../domain/catalog";
import { replaceCatalog } from "../platform/catalog";
import { findFontFile, FONT_FILES } from "./font-files";
import { invoiceFilename, renderInvoicePdf } from "./invoice-pdf";

const textOf = async (invoice) => pdfText(await renderInvoicePdf(invoice));
const withDetails = (details) =>
  sampleInvoice({ buyer: { accountName: "Demo", business: null, details } });
const UNPAID = { paidAt: null, paidWith: null };

afterEach(() => {
  vi.unstubAllEnvs();
  replaceCatalog();
});

test("a paid invoice states its parties, dates, lines, tax, total and method", async () => {
  const text = await textOf(sampleInvoice());
  for (const expected of [
    "Invoice number INV-000042",
    "Date of issue Mar 10, 2027 (UTC)",
    "Status Paid",
    "Payment method Visa ending in 4242",
    "Demo Vendor 1 Example Street Sample City support@vendor.example Tax ID: EU000000001",
    "Demo Office Staffing LLC 2 Sample Road Austin, TX 78701 United States Tax ID: 00-0000002",
    "Account: Demo Office Purchase order 7731",
    "Scheduled meetings, monthly Mar 10, 2027 – Apr 10, 2027 4 USD 12.00 USD 48.00",
    "Subtotal USD 54.40 Tax (6.25%) USD 3.40 Total USD 57.80",
    "Page 1 of 1",
  ])
    expect(text).toContain(expected);
  expect(text).not.toMatch(/due|refunded/i);
});

test.each([
  ["an open invoice", { ...UNPAID, status: "open" }, /Status Pending.*Amount due USD 57\.80/],
  ["a void invoice", { ...UNPAID, status: "void" }, /Status Void.*Nothing is due/],
  ["a part refund", { amountRefunded: 1000 }, /Status Paid.*Amount refunded USD 10\.00/],
  [
    "a full refund",
    { status: "refunded", amountRefunded: 5780 },
    /Status Refunded.*Amount refunded USD 57\.80/,
  ],
  [
    "an exemption",
    { taxExemption: "reverse_charge", taxRate: "0", tax: 0 },
    /Tax \(0%\) USD 0\.00.*Reverse charge/,
  ],
  ["a currency without decimals", { currency: "JPY" }, /Tax \(6\.25%\) JPY 340 Total JPY 5,780 /],
])("%s shows as such", async (_name, changes, expected) => {
  expect(await textOf(sampleInvoice(changes))).toMatch(expected);
});

test("a credit note has negative amounts and names the refunded invoice", async () => {
  const text = await textOf(sampleCreditNote());
  expect(text).toMatch(/Credit note number CN-000007.*Refunded to Visa.*Refund of INV-000042/);
  expect(text).toContain("Tax (6.25%) USD -3.00 Total USD -51.00");
  expect(invoiceFilename(sampleCreditNote())).toBe("CN-000007.pdf");
});

test("a fee invoice has a table for each currency and no total across them", async () => {
  const text = await textOf(sampleFeeInvoice());
  const head = "Description Transaction fee Transactions Total";
  expect(text).toContain(`${head} Lesson JPY 30 12 JPY 360 Total in JPY JPY 360`);
  expect(text).toContain(
    `${head} Consultation USD 1.00 500 USD 500.00 Reschedule USD 0.25 3 USD 0.75 Total in USD USD 500.75`,
  );
  expect(text).not.toContain("Subtotal");
});

test("many lines run over numbered pages that each repeat the table head", async () => {
  const names = Array.from({ length: 50 }, (_, index) => `Item-${index}`);
  const lines = names.map((description) => sampleLine({ description }));
  const pages = await pdfPages(await renderInvoicePdf(sampleInvoice({ lines })));
  expect(pages.length).toBeGreaterThan(2);
  pages.forEach((page, index) => {
    expect(page).toContain("Description Quantity Unit price Amount");
    expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
  });
  expect(pages.join(" ").match(/Item-\d+/g)).toEqual(names);
  expect(pages.at(-1)).toMatch(/Item-49.*Total USD 57\.80/s);
});

test.each([
  ["without spaces", "Ж".repeat(200), 200],
  ["with spaces", "ЖЖЖЖ ".repeat(40), 160],
  ["taller than a page", "Ж\n".repeat(100), 100],
])("200 characters of buyer details %s are all printed", async (_name, details, count) => {
  const text = await textOf(withDetails(details));
  expect(text.match(/Ж/g)).toHaveLength(count);
  expect(text).toContain("Total USD 57.80");
});

test.each([
  "Office affiliate fjord",
  "Łódź chị Việt",
  "Ελληνικά",
  "Привет",
  "北京公司",
  "株式会社サンプル",
  "주식회사",
  "שלום",
  "شركة",
  "سلام",
  "🎉",
])("%s can be copied out of the PDF", async (details) => {
  expect(await textOf(withDetails(details))).toContain(details);
});

test("the same invoice gives the same bytes, whatever was drawn in between", async () => {
  const first = await renderInvoicePdf(sampleInvoice());
  await renderInvoicePdf(withDetails("Ñandú ÅÉÎ 北京"));
  expect((await renderInvoicePdf(sampleInvoice())).equals(first)).toBe(true);
});

test("a missing font is reported by name", () => {
  vi.stubEnv("PERSEAT_FONTS_DIR", "/no/fonts");
  expect(() => findFontFile(FONT_FILES.bold)).toThrow(
    /NotoSans_600SemiBold.ttf is not in \/no\/fonts/,
  );
});

describe("the seller's logo", () => {
  const PIXEL =
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

  async function isDrawn(logo) {
    replaceCatalog(parseCatalog({ seller: { logo } }));
    return (await renderInvoicePdf(sampleInvoice())).includes("/Subtype /Image");
  }

  test("is drawn from a data URI", async () => {
    expect(await isDrawn(`data:image/png;base64,${PIXEL}`)).toBe(true);
  });

  test("is drawn from a file beside the catalog", async () => {
    const folder = mkdtempSync(path.join(tmpdir(), "logo-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(path.join(folder, "logo.png"), PIXEL, "base64");
    vi.stubEnv("PERSEAT_CONFIG", path.join(folder, "catalog.json"));
    expect(await isDrawn("logo.png")).toBe(true);
  });

  test.each([
    ["a URL", "https://vendor.example/logo.png"],
    ["a missing file", "missing.png"],
    ["an SVG", `data:image/svg+xml;base64,${btoa("<svg/>")}`],
    ["a damaged PNG", `data:image/png;base64,${PIXEL.replace("42mNk", "AAAAA")}`],
  ])("is left out if it is %s", async (_name, logo) => {
    expect(await isDrawn(logo)).toBe(false);
  });
});
