import { buffer } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { parse } from "csv-parse/sync";
import { strFromU8, unzipSync } from "fflate";
import readXlsx from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import { SPREADSHEET_FORMATS } from "./columns";
import { spreadsheetResponse } from "./spreadsheet-response";
import { xlsxChunks } from "./xlsx";

const columns = [
  { header: "Date", type: "instant", value: (row) => row.at ?? null },
  { header: "Name", type: "text", value: (row) => row.name ?? null, width: 40 },
  { header: "Count", type: "integer", value: (row) => row.count ?? null },
  { header: "Amount", type: "money", value: (row) => row.money ?? null },
];
const HEADER = ["Date", "Name", "Count", "Amount"];
const at = new Date("2027-03-10T09:00:00Z");
const ROWS = [
  {
    at,
    name: `Café "北京", <A&B>\nsecond line`,
    count: 3,
    money: { amount: 123456, currency: "USD" },
  },
  { count: 0, money: { amount: -2097, currency: "USD" } },
  { name: "Yen", count: -1, money: { amount: 1200, currency: "JPY" } },
  { name: "Dinar", money: { amount: 1005, currency: "KWD" } },
];
const MISREAD = [
  "=1+1",
  " =A1",
  "+12025550143",
  "-5",
  "@SUM(A1)",
  "\tx",
  "00123",
  "1e5",
  "1/2",
  "12:30 pm",
  "50%",
  "$5",
  "(202) 555-0143",
  "Mar 1",
  "TRUE",
  "#N/A",
];

const respond = (format, rows, filename = "export") =>
  spreadsheetResponse({ format, filename, columns, rows });
const download = async (format, rows) => Buffer.from(await respond(format, rows).arrayBuffer());
const named = (names) => names.map((name) => ({ name }));
const counted = (length) => Array.from({ length }, (_, count) => ({ count }));

describe("CSV", () => {
  const read = async (rows) => parse(await download("csv", rows), { bom: true });
  const namesOf = async (names) => (await read(named(names))).slice(1).map((record) => record[1]);

  test("starts with a byte-order mark, even with no rows", async () => {
    expect((await download("csv", [])).toString()).toBe("\uFEFFDate,Name,Count,Amount\r\n");
  });

  test("writes amounts as plain numbers with their currency's decimals", async () => {
    expect(await read(ROWS)).toEqual([
      HEADER,
      ["2027-03-10 09:00:00", ROWS[0].name, "3", "1234.56"],
      ["", "", "0", "-20.97"],
      ["", "Yen", "-1", "1200"],
      ["", "Dinar", "", "1.005"],
    ]);
  });

  test("marks text that a spreadsheet would run or convert, and no other", async () => {
    expect(await namesOf(MISREAD)).toEqual(MISREAD.map((name) => `'${name}`));
    const plain = ["INV-000042", "Visa ending in 4242", "May", "a@b.example", "30 minutes", "a;b"];
    expect(await namesOf(plain)).toEqual(plain);
  });

  test("keeps every row in order across chunks", async () => {
    const records = await read(counted(1201));
    expect(records.slice(1).map((record) => ({ count: Number(record[2]) }))).toEqual(counted(1201));
  });
});

describe("XLSX", () => {
  const read = async (rows) =>
    (await readXlsx(await download("xlsx", rows), { trim: false }))[0].data;
  const firstSheetXml = async (rows) =>
    strFromU8(unzipSync(await download("xlsx", rows))["xl/worksheets/sheet1.xml"]);

  test("cells keep their types", async () => {
    expect(await read(ROWS)).toEqual([
      HEADER,
      [at, ROWS[0].name, 3, 1234.56],
      [null, null, 0, -20.97],
      [null, "Yen", -1, 1200],
      [null, "Dinar", null, 1.005],
    ]);
  });

  test("a spreadsheet takes no text for a formula or a number", async () => {
    expect((await read(named(MISREAD))).slice(1).map((row) => row[1])).toEqual(MISREAD);
  });

  test("characters that XML cannot hold are escaped", async () => {
    expect(await firstSheetXml(named(["a\u0001b_x0041_"]))).toContain(">a_x0001_b_x005F_x0041_<");
  });

  test("the header is frozen and columns have their widths", async () => {
    expect(await firstSheetXml([])).toMatch(
      /ySplit="1".*state="frozen".*min="2" max="2" width="40"/s,
    );
  });

  test.each([
    [4000, [2000, 2000]],
    [4001, [2000, 2000, 1]],
  ])("%i rows continue on further sheets, each with the header", async (length, sizes) => {
    const sheets = await readXlsx(await buffer(xlsxChunks(columns, counted(length), 2001)));
    expect(sheets.map(({ data }) => [data[0], data.length - 1])).toEqual(
      sizes.map((size) => [HEADER, size]),
    );
    expect(sheets.flatMap(({ data }) => data.slice(1).map((row) => ({ count: row[2] })))).toEqual(
      counted(length),
    );
  });
});

describe.each(SPREADSHEET_FORMATS)("a %s download", (format) => {
  test("has a file name that cannot break its header", () => {
    expect(respond(format, [], `sms "log"\r\n2027`).headers.get("content-disposition")).toBe(
      `attachment; filename="sms-log-2027.${format}"`,
    );
  });

  test("reads no further than the client does, and lets go when it leaves", async () => {
    const source = { read: 0, closed: false };
    async function* endless() {
      try {
        for (;;) yield { count: source.read++ };
      } finally {
        source.closed = true;
      }
    }
    const reader = respond(format, endless()).body.getReader();
    while (source.read === 0) await reader.read();
    for (let turn = 0; turn < 100; turn++) await setImmediate();
    expect(source.read).toBeLessThan(10_000);
    await reader.cancel();
    expect(source.closed).toBe(true);
  });

  test("fails if its rows fail, rather than looking complete", async () => {
    async function* failing() {
      yield* ROWS;
      throw new Error("Connection lost");
    }
    await expect(download(format, failing())).rejects.toThrow("Connection lost");
  });
});
