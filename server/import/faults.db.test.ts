import { truncateSync } from "node:fs";
import fc from "fast-check";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { fileSaver, subscriberRow, toCsv, toGrid, toXlsx } from "../../test/support/import-files";
import { describeFault } from "./faults";
import { importSubscribers } from "./import-subscribers";

const save = fileSaver();
const now = new Date("2027-01-10T00:00:00Z");
const ADDRESS = { country: "US", street: "1 Main St", city: "Albany", state: "NY", zip: "12207" };
const CARD = { stripe_customer_id: "cus_1", stripe_payment_method_id: "pm_1" };
const csvOf = (...rows) => toCsv(toGrid(rows));

async function faultsOfFile(file, options = {}) {
  const result = await importSubscribers(file, { now, dryRun: true, ...options });
  return result.ok ? [] : result.faults.map(describeFault);
}

const faultsOf = (contents, options = {}) => faultsOfFile(save(contents), options);

describe("a wrong value", () => {
  test.each([
    [{ external_id: "id-1" }, "external_id", "also in row 2"],
    [{ external_id: "1.23457E+15" }, "external_id", "rounded by a spreadsheet"],
    [{ name: "" }, "name", "required"],
    [{ name: "#REF!" }, "name", "spreadsheet's error"],
    [{ name: "x".repeat(201) }, "name", "at most 200"],
    [{ admin_name: "Two\nlines" }, "admin_name", "line breaks"],
    [{ admin_email: "nobody" }, "admin_email", "valid email"],
    [{ cycle: "weekly" }, "cycle", "neither monthly nor annual"],
    [{ next_billing_at: "2027-01-09" }, "next_billing_at", "in the past"],
    [{ next_billing_at: "03/04/2027" }, "next_billing_at", "--date-order dmy|mdy"],
    [{ anchor_at: "2026-01-30" }, "anchor_at", "lead to 2027-03-30T10:00:00Z"],
    [{ anchor_at: "2026-01-31T09:00Z" }, "anchor_at", "lead to 2027-03-31T09:00:00Z"],
    [{ anchor_at: "2027-05-31" }, "anchor_at", "after the next billing date"],
    [{ seats_meetings: 0 }, "seats_meetings", "at least one seat"],
    [{ seats_meetings: 10001 }, "seats_meetings", "limit of 10,000"],
    [{ price_meetings: "€10" }, "price_meetings", "not a price in USD"],
    [{ price_meetings: 1000000 }, "price_meetings", "limit of USD 999,999.99"],
    [{ price_meetings: 9, price_meetings_monthly: 8 }, "price_meetings", "differs"],
    [{ price_meetings: "-" }, "price_meetings", "not a price"],
    [{ currency: "EUR" }, "currency", "USD only"],
    [{ sms_credits: -1 }, "sms_credits", "0 or more"],
    [{ ...ADDRESS, country: "Atlantis" }, "country", "two-letter code"],
    [{ ...ADDRESS, state: "Bavaria" }, "state", "ISO code of a state"],
    [{ ...ADDRESS, zip: "122" }, "zip", "not a valid ZIP"],
    [{ ...ADDRESS, city: "" }, "city", "address needs this"],
    [{ ...CARD, stripe_customer_id: "" }, "stripe_customer_id", "only with its customer id"],
    [{ ...CARD, stripe_payment_method_id: "tok_1" }, "stripe_payment_method_id", "pm_"],
    [{ ...CARD, card_expiry: "13/2028" }, "card_expiry", "month and year"],
  ])("%j is refused in column %s", async (changes, column, cause) => {
    const faults = await faultsOf(csvOf(subscriberRow(1), subscriberRow(2, changes)));
    expect(faults).toEqual([expect.stringContaining(`Row 3, column ${column}: `)]);
    expect(faults[0]).toContain(cause);
  });

  test("tax counts towards the limit on a renewal", async () => {
    const large = { seats_meetings: 10000, price_meetings: 99 };
    expect(await faultsOf(csvOf(subscriberRow(1, large)))).toEqual([]);
    expect(await faultsOf(csvOf(subscriberRow(1, { ...large, ...ADDRESS })))).toEqual([
      "Row 2, column seats_meetings: The renewal would be USD 1,029,600.00, above the limit of USD 999,999.99 a charge.",
    ]);
  });

  test("one card cannot be given to two accounts", async () => {
    expect(await faultsOf(csvOf(subscriberRow(1, CARD), subscriberRow(2, CARD)))).toEqual([
      'Row 3, column stripe_payment_method_id: "pm_1" is also in row 2.',
    ]);
  });

  test("a whole card number is refused without being repeated", async () => {
    const row = subscriberRow(1, { ...CARD, card_last4: "4242424242424242" });
    expect(await faultsOf(csvOf(row))).toEqual([
      "Row 2, column card_last4: Give only the card's last four digits.",
    ]);
  });

  test("dates in both orders are refused, naming both rows", async () => {
    const rows = ["13/04/2027", "04/13/2027"].map((date, index) =>
      subscriberRow(index, { next_billing_at: date }),
    );
    expect(await faultsOf(csvOf(...rows))).toEqual([
      expect.stringMatching(/^Row 3, .* has the month first, but row 2 has the day first/),
    ]);
  });

  test("rows are numbered as a spreadsheet shows them, in CSV and XLSX alike", async () => {
    const [header, row] = toGrid([subscriberRow(1, { cycle: "daily" })]);
    const grid = [["A title\nof two lines"], [], header, [], ["", ""], row];
    for (const contents of [toCsv(grid), toCsv(grid, ";", "\r\n"), toXlsx({ Data: grid })])
      expect(await faultsOf(contents)).toEqual([expect.stringMatching(/^Row 6, column cycle/)]);
  });

  test("the list ends after 100 faults, and says so", async () => {
    const rows = Array.from({ length: 150 }, (_, index) => subscriberRow(index, { cycle: "" }));
    const faults = await faultsOf(csvOf(...rows));
    expect(faults).toHaveLength(101);
    expect(faults.at(-1)).toBe("Only the first 100 faults are listed.");
  });
});

describe("a wrong file", () => {
  const grid = toGrid([subscriberRow(1), subscriberRow(2)]);
  const csv = toCsv(grid);
  const cyrillic = csv.replace("Demo 2", "Демо");
  const bomb = (parts) => (parts["xl/strings.xml"] = `<sst>${"<si/>".repeat(2_200_000)}</sst>`);

  test.each([
    [
      "a misspelt product",
      () => csvOf(subscriberRow(1, { seats_engagement: 2 })),
      /^Row 1, column seats_engagement: .*seats_engagements/,
    ],
    [
      "a repeated column",
      () => csvOf(subscriberRow(1, { "Seats Meetings": 2 })),
      /seats_meetings is there twice/,
    ],
    ["a missing column", () => toCsv(grid.map((row) => row.slice(1))), /header lacks external_id/],
    ["no header", () => toCsv(grid.slice(1)), /No header was found/],
    ["only a header", () => toCsv(grid.slice(0, 1)), /no rows below its header/],
    ["nothing", () => "", /file is empty/],
    [
      "an unquoted comma",
      () => csv.replace("Demo 2", "Demo, Two"),
      /^Row 3, column H: "3" is under no heading/,
    ],
    [
      "an open quotation mark",
      () => csv.replace("Demo 1", '"Demo 1'),
      /^Row 2: A quotation mark is not closed/,
    ],
    ["an endless row", () => csv + ",".repeat(700_000), /^Row 4: The row is far too long/],
    [
      "another code page",
      () => iconv.encode(cyrillic, "windows-1251"),
      /^Row 3, column name: .*--encoding/,
    ],
    [
      "an old workbook",
      () => Buffer.from("d0cf11e0a1b11ae1", "hex"),
      /XLS workbook.*Save it as CSV or XLSX/,
    ],
    [
      "another zip archive",
      () => zipSync({ "a.csv": Buffer.from(csv) }),
      /zip archive but no XLSX/,
    ],
    ["half a workbook", () => toXlsx({ Data: grid }).slice(0, 500), /workbook is damaged/],
    ["a zip bomb", () => toXlsx({ Data: grid }, { edit: bomb }), /too large once unpacked/],
  ])("with %s is refused", async (_, contents, cause) => {
    expect((await faultsOf(contents()))[0]).toMatch(cause);
  });

  test.each(["saets_engagements", "engagements", "contry", "Discount", "stripe_id", "curency"])(
    "with a column %s is refused, as leaving it out could change a charge",
    async (heading) => {
      expect(await faultsOf(csvOf(subscriberRow(1, { [heading]: 2 })))).toEqual([
        expect.stringMatching(`^Row 1, column ${heading}: .* --ignore-column NAME`),
      ]);
    },
  );

  test("that is missing, or in an unknown encoding, is refused", async () => {
    expect(await faultsOfFile("no-such.csv")).toEqual(["no-such.csv does not exist."]);
    expect((await faultsOf(csv, { encoding: "klingon" }))[0]).toContain("not a known encoding");
  });

  test("over 200 MB is refused", async () => {
    const file = save(csv);
    truncateSync(file, 200 * 1024 * 1024 + 1);
    expect((await faultsOfFile(file))[0]).toContain("limit of 200 MB");
  });

  test("over 1,000,000 rows is refused", { timeout: 60_000 }, async () => {
    const faults = await faultsOf(csv + "x,,,,,,\n".repeat(999_999));
    expect(faults).toEqual([expect.stringContaining("limit of 1,000,000 rows")]);
  });

  test("with any bytes changed gives a summary or printable faults, never an exception", async () => {
    const rich = toGrid([
      subscriberRow(1, { ...ADDRESS, ...CARD, card_expiry: "03/28" }),
      subscriberRow(2, { price_meetings: 9.5 }),
    ]);
    const originals = [
      Buffer.from(toCsv(rich)),
      iconv.encode(toCsv(rich), "utf-16"),
      toXlsx({ Data: rich }),
    ];
    const edit = fc.tuple(fc.nat(5000), fc.nat(3), fc.uint8Array({ maxLength: 3 }));
    const edits = fc.array(edit, { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...originals), edits, async (original, changes) => {
        const bytes = [...original];
        for (const [at, removed, added] of changes)
          bytes.splice(at % bytes.length, removed, ...added);
        for (const line of await faultsOf(Uint8Array.from(bytes)))
          expect(line).toMatch(/^[^\p{Cc}]{10,}\.$/u);
      }),
      { seed: 7, numRuns: 150 },
    );
  });
});
