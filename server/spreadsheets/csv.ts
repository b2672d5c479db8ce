import { stringify } from "csv-stringify/sync";
import { toDecimal } from "../domain/money";
import { type CellWriters, type Column, type Rows, writeCell } from "./columns";

const ROWS_PER_CHUNK = 500;

const FORMULA = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/;
const CONSTANT = /^\s*(true|false|#[a-z/0]+[!?]?)\s*$/i;
// The only letters that a spreadsheet accepts in a number, a date or a time.
const NUMERIC_WORDS =
  /\b(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?)(?![a-z])|[ap]m\s*$|(?<=\d)[et](?=[+-]?\d)/gi;

function looksNumeric(text: string): boolean {
  return /\d/.test(text) && !/\p{L}/u.test(text.replace(NUMERIC_WORDS, ""));
}

/** CSV has no types. A leading apostrophe stops a spreadsheet from running or converting text. */
function keepAsText(text: string): string {
  return FORMULA.test(text) || CONSTANT.test(text) || looksNumeric(text) ? `'${text}` : text;
}

const WRITERS: CellWriters = {
  text: keepAsText,
  integer: String,
  money: ({ amount, currency }) => toDecimal(amount, currency),
  instant: (instant) => instant.toISOString().slice(0, 19).replace("T", " "),
};

function encode(records: string[][], bom = false): Uint8Array {
  // Some locales split on semicolons or tabs, so text that holds one is quoted too.
  return Buffer.from(
    stringify(records, { bom, record_delimiter: "windows", quoted_match: /[;\t\r\n]/ }),
  );
}

export async function* csvChunks<Row>(
  columns: Column<Row>[],
  rows: Rows<Row>,
): AsyncGenerator<Uint8Array> {
  yield encode([columns.map(({ header }) => keepAsText(header))], true);
  const records: string[][] = [];
  for await (const row of rows) {
    records.push(columns.map((column) => writeCell(column, row, WRITERS)));
    if (records.length === ROWS_PER_CHUNK) yield encode(records.splice(0));
  }
  if (records.length > 0) yield encode(records);
}
