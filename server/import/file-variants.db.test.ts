import { sql } from "drizzle-orm";
import iconv from "iconv-lite";
import { beforeEach, expect, test } from "vitest";
import { fileSaver, toCsv, toXlsx } from "../../test/support/import-files";
import { db } from "../platform/database";
import { importSubscribers } from "./import-subscribers";

const save = fileSaver();
const now = new Date("2027-01-10T00:00:00Z");

// prettier-ignore
const GRID = [
  ["external_id", "name", "admin_name", "admin_email", "cycle", "next_billing_at", "seats_meetings", "price_meetings", "sms_credits", "country", "street", "city", "state", "postal_code"],
  ["a-1", 'Café "Zoë", Inc.', "Demo O’Admin", "a@one.example", "monthly", "2027-02-03", "3", "", "1000", "US", "1 Main St", "Boston", "MA", "02134"],
  ["a-2", "Œuvre & Söhne", "Demo Owner", "b@two.example", "annual", "2027-11-25", "20", "1080.50", "0", "DE", "Straße 2; Hof", "Köln", "", "50667"],
];

const EXPECTED = [
  {
    line: 'a-1|Café "Zoë", Inc.|Demo O’Admin|a@one.example|monthly|2027-02-03 00:00:00+00|3|1200|1000|US|1 Main St|Boston|MA|02134',
  },
  {
    line: "a-2|Œuvre & Söhne|Demo Owner|b@two.example|annual|2027-11-25 00:00:00+00|20|108050|0|DE|Straße 2; Hof|Köln|50667",
  },
];

function storedLines() {
  return db().execute(sql`
    select concat_ws('|', a.external_id, a.name, m.name, u.email, cycle, period_end,
      items->0->>'paid', items->0->'prices'->>cycle, sms_credits, business->>'country',
      business->>'street', business->>'city', business->>'state', business->>'postalCode') as line
    from accounts a join subscriptions s on s.account_id = a.id
    join memberships m on m.account_id = a.id join users u on u.id = m.user_id order by a.seq`);
}

const respell = (spellings) => GRID.map((row) => row.map((cell) => spellings[cell] ?? cell));
const withDates = (first, second) => respell({ "2027-02-03": first, "2027-11-25": second });
const [HEADER, FIRST, SECOND] = GRID;
const CSV = toCsv(GRID);
const NUMBERS = { 3: 3, 20: 20, "1080.50": 1080.4999999999998, 1000: 1000, 0: 0, 50667: 50667 };
const editSheet = (from, to) => ({
  inlineStrings: true,
  edit(parts) {
    expect(parts["xl/sheet0.xml"]).toMatch(from);
    parts["xl/sheet0.xml"] = parts["xl/sheet0.xml"].replace(from, to);
  },
});

const VARIANTS = {
  "a clean file": () => CSV,
  "UTF-8 with a byte-order mark": () => `\ufeff${CSV}`,
  "UTF-16LE with a byte-order mark": () => iconv.encode(CSV, "utf-16le", { addBOM: true }),
  "UTF-16BE with a byte-order mark": () => iconv.encode(CSV, "utf-16be", { addBOM: true }),
  "UTF-16LE without one": () => iconv.encode(CSV, "utf-16le"),
  "UTF-16BE without one": () => iconv.encode(CSV, "utf-16be"),
  "Windows-1252": () => iconv.encode(CSV, "windows-1252"),
  "decomposed accents": () => CSV.normalize("NFD"),
  "tabs and CRLF": () => toCsv(GRID, "\t", "\r\n"),
  "bare CR, with none at the end": () => toCsv(GRID, ",", "\r").trimEnd(),
  "a sep= line": () => `sep=~\n${toCsv(GRID, "~")}`,
  "semicolons and decimal commas": () =>
    toCsv(respell({ "1080.50": "1.080,50", 1000: "1.000" }), ";"),
  "currency signs and thousands": () => toCsv(respell({ "1080.50": "$1,080.50", 1000: "1,000" })),
  "spaces around delimiters": () => toCsv(GRID, " , ").replace("Straße 2; Hof", '"Straße 2; Hof"'),
  "padded values": () => toCsv(GRID.map((row) => row.map((cell) => `\u00a0 ${cell} `))),
  "headings in title case": () =>
    toCsv([HEADER.map((name) => name.replaceAll("_", " ").toUpperCase()), FIRST, SECOND]),
  "values in other cases": () =>
    toCsv(
      respell({ monthly: "MONTHLY", annual: "Yearly", "a@one.example": "A@One.Example", MA: "ma" }),
    ),
  "names of places": () =>
    toCsv(respell({ US: "United States", MA: "Massachusetts", DE: "germany" })),
  "NULL for empty cells": () => toCsv(respell({ "": "NULL" })),
  "a ZIP code written as a float": () => toCsv(respell({ 50667: "50667.0" })),
  "a column of notes": () => toCsv([[...HEADER, "Notes"], [...FIRST, "call"], SECOND]),
  "text formulas": () => toCsv(respell({ "02134": '="02134"' })),
  "a title and empty rows": () =>
    toCsv([["Subscribers, January"], [], HEADER, ["", "", ""], FIRST, [" "], SECOND, []], ";"),
  "trailing empty columns": () => toCsv(GRID.map((row) => [...row, "", ""])),
  "reversed columns": () => toCsv(GRID.map((row) => row.toReversed())),
  "two files joined": () => toCsv([HEADER, FIRST]) + `\ufeff${toCsv([HEADER, SECOND])}`,
  "day first, shown by the last row": () => toCsv(withDates("03/02/2027", "25/11/2027")),
  "month first, shown by the last row": () => toCsv(withDates("2/3/27", "11/25/27")),
  "month names": () => toCsv(withDates("Feb 3, 2027", "25 November 2027")),
  "XLSX with shared strings": () => toXlsx({ Data: GRID }),
  "XLSX with inline strings": () => toXlsx({ Data: GRID }, { inlineStrings: true }),
  "XLSX with numbers and date cells": () =>
    toXlsx({ Data: respell({ ...NUMBERS, "2027-02-03": 46421, "2027-11-25": 46716 }) }),
  "XLSX with 1904 dates": () => toXlsx({ Data: withDates(44959, 45254) }, { date1904: true }),
  "XLSX with a cover sheet and a title": () =>
    toXlsx({ Cover: [["Read me"]], Data: [["Subscribers"], [], ...GRID] }),
  "XLSX with a ZIP code padded by its format": () =>
    toXlsx({ Data: respell({ "02134": 2134 }) }, editSheet('r="N2"', 'r="N2" s="1"')),
  "XLSX with formatted runs and phonetic hints": () =>
    toXlsx(
      { Data: GRID },
      editSheet("<t>Boston</t>", "<r><t>Bos</t></r><r><t>_x0074_on</t></r><rPh><t>hint</t></rPh>"),
    ),
  "XLSX with prefixed elements": () => toXlsx({ Data: GRID }, editSheet(/<(\/?)/g, "<$1x:")),
};

beforeEach(() => db().execute(sql`truncate accounts, users cascade`));

test.each(Object.entries(VARIANTS))("%s gives the same accounts", async (_, contents) => {
  expect(await importSubscribers(save(contents()), { now })).toMatchObject({ ok: true });
  expect([...(await storedLines())]).toEqual(EXPECTED);
});

test.each([
  ["dateOrder", "dmy", () => toCsv(withDates("03/02/2027", "2027-11-25"))],
  [
    "decimalMark",
    "comma",
    () => toCsv(respell({ "1080.50": "1080,500", 1000: "1.000" })).replace(",3,", ",3.0,"),
  ],
  ["encoding", "macintosh", () => iconv.encode(CSV, "macintosh")],
  ["sheet", "new", () => toXlsx({ Old: [HEADER, FIRST], New: GRID })],
  ["ignoreColumns", ["status"], () => toCsv([[...HEADER, "Status"], [...FIRST, "active"], SECOND])],
  ["ignoreColumns", ["A"], () => toCsv(GRID.map((row, index) => [index || "", ...row]))],
])("a fault names the option %s, and %s then settles it", async (option, value, contents) => {
  const file = save(contents());
  const refused = await importSubscribers(file, { now });
  expect(refused.faults?.[0]).toMatchObject({ option });

  expect(await importSubscribers(file, { now, [option]: value })).toMatchObject({ ok: true });
  expect([...(await storedLines())]).toEqual(EXPECTED);
});
