import { CsvError, parse } from "csv-parse";
import { LIMITS } from "../../domain/limits";
import { countOf } from "../../domain/wording";
import { isRequiredHeading } from "../column-names";
import { fault, FileRefused } from "../faults";
import { decodeText } from "./decode-text";
import { type Row, type Table, tidyText } from "./table";

const DELIMITERS = [",", ";", "\t", "|"];
const MAX_ROW_CHARACTERS = 500_000;
// Leaves room for a full file with an empty line after every row.
const MAX_LINES = 2 * LIMITS.importRows + 1000;

export async function readCsv(file: string, encoding: string): Promise<Table> {
  const delimiter = await detectDelimiter(decodeText(file, encoding));
  return {
    name: "",
    date1904: false,
    rows: () => parseRows(decodeText(file, encoding), delimiter),
  };
}

/** What a `sep=` line declares, or else the one that splits some line into the most headings. */
async function detectDelimiter(text: AsyncIterable<string>): Promise<string> {
  let head = "";
  for await (head of text) break;
  const declared = /^"?sep=([^"\r\n])"?[\r\n]/i.exec(head)?.[1];
  if (declared) return declared;
  const lines = head.split(/[\r\n]+/, 100);
  const scores = DELIMITERS.map((delimiter) =>
    Math.max(...lines.map((line) => line.split(delimiter).filter(isRequiredHeading).length)),
  );
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";
}

async function* parseRows(text: AsyncIterable<string>, delimiter: string): AsyncGenerator<Row> {
  const parsed: Row[] = [];
  let charactersInRow = 0;
  const parser = parse({
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    trim: true,
    on_record: (record: string[], info) => {
      const number = info.records + info.empty_lines;
      const cells = record.map(tidyText);
      if (cells.some((cell) => cell !== "")) parsed.push({ number, cells });
      return null;
    },
  });
  // Errors also reach the callbacks below, which report them.
  parser.on("error", () => {});
  const rowsRead = (): number => parser.info.records + parser.info.empty_lines;
  const refusal = (message: string): FileRefused =>
    new FileRefused(fault(message, { row: rowsRead() + 1 }));

  async function* feed(piece: string | null): AsyncGenerator<Row> {
    const error = await new Promise((done) =>
      piece === null ? parser.end(done) : parser.write(piece, done),
    );
    yield* parsed.splice(0);
    if (error instanceof CsvError)
      throw refusal('A quotation mark is not closed, or one inside a value is not doubled ("").');
    if (error) throw error;
  }

  for await (const piece of text) {
    const rowsBefore = rowsRead();
    yield* feed(piece);
    charactersInRow = rowsRead() > rowsBefore ? 0 : charactersInRow + piece.length;
    if (rowsRead() > MAX_LINES)
      throw new FileRefused(fault(`The file has more than ${countOf(MAX_LINES, "line")}.`));
    if (charactersInRow > MAX_ROW_CHARACTERS)
      throw refusal("The row is far too long. Look for a quotation mark that is not closed.");
  }
  yield* feed(null);
}
