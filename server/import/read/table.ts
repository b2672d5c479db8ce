/** Only a workbook has numbers. Every cell of a text file is a string, and an empty one is "". */
export type Cell = string | number;

export type Row = { number: number; cells: Cell[] };

/** A text file, or one sheet of a workbook. */
export type Table = {
  name: string;
  /** Date serials count from 1904, as in workbooks from older Macs. */
  date1904: boolean;
  /** Reads from the top each time, and leaves out empty rows. */
  rows(): AsyncIterable<Row>;
};

export type TableFile = { tables: Table[]; close(): void };

const PLAIN_TEXT = /^[ -~]*$/;
const INVISIBLE = /[\u200b\u2060\ufeff]/g;
const END_OF_FILE_MARK = /\x1a$/;
// How exports stop a spreadsheet from turning 00123 into a number.
const TEXT_FORMULA = /^="(.*)"$/;

/** Without the padding and invisible marks that copying and exporting leave behind. */
export function tidyText(text: string): string {
  const visible = PLAIN_TEXT.test(text)
    ? text
    : text
        .replace(INVISIBLE, "")
        .replace(END_OF_FILE_MARK, "")
        .replace(/[\u00a0\u2007\u2009\u202f]/g, " ")
        .normalize("NFC");
  const trimmed = visible.trim();
  return trimmed.startsWith("=") ? trimmed.replace(TEXT_FORMULA, "$1") : trimmed;
}

/** 0 is "A", and 26 is "AA". */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}
