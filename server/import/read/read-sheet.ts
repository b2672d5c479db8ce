import { type Cell, type Row, tidyText } from "./table";
import { damagedWorkbook, type XmlArchive, type XmlHandlers } from "./xml-archive";

const MAX_SHEET_BYTES = 2 * 1024 * 1024 * 1024;
const MAX_COLUMNS = 16_384;
const MAX_CELL_CHARACTERS = 32_767;

export type CellLookups = {
  strings: string[];
  /** The digits to which each style pads a number with zeros, or 0. */
  digitsByStyle: number[];
};

/** Joins the runs of a formatted string, leaving out the phonetic hints of Japanese text. */
export function richText(): Required<XmlHandlers> & { take(): string } {
  let text = "";
  let phonetic = false;
  return {
    open(element) {
      if (element === "rPh") phonetic = true;
    },
    close(element, content) {
      if (element === "rPh") phonetic = false;
      if (element === "t" && !phonetic) text += content;
      if (text.length > MAX_CELL_CHARACTERS) throw damagedWorkbook("a cell is too long");
    },
    take() {
      const whole = text.includes("_x") ? unescapeCharacters(text) : text;
      text = "";
      return tidyText(whole);
    },
  };
}

/** XLSX writes what XML cannot hold as _x000D_. */
function unescapeCharacters(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

export async function* readSheet(
  archive: XmlArchive,
  part: string,
  lookups: CellLookups,
): AsyncGenerator<Row> {
  const parsed: Row[] = [];
  const pieces = archive.scan(part, MAX_SHEET_BYTES, rowCollector(lookups, parsed));
  try {
    while (!(await pieces.next()).done) yield* parsed.splice(0);
  } finally {
    await pieces.return(undefined);
  }
}

function rowCollector(lookups: CellLookups, parsed: Row[]): XmlHandlers {
  const inline = richText();
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let cell: Record<string, string> = {};
  let stored = "";
  return {
    open(element, attributes) {
      inline.open(element, attributes);
      if (element === "row") {
        row = { number: Number(attributes.r) || row.number + 1, cells: [] };
        column = -1;
      } else if (element === "c") {
        [cell, stored] = [attributes, ""];
        column = attributes.r ? columnIndex(attributes.r) : column + 1;
        if (column < 0 || column >= MAX_COLUMNS) throw damagedWorkbook("a cell has no place");
      }
    },
    close(element, content) {
      inline.close(element, content);
      if (element === "v") stored = content;
      else if (element === "row" && row.cells.length > 0) parsed.push(row);
      else if (element === "c") {
        const value = inline.take() || storedValue(cell, stored, lookups);
        if (value === "") return;
        while (row.cells.length < column) row.cells.push("");
        row.cells[column] = value;
      }
    },
  };
}

/** "B7" is in column 1. */
function columnIndex(reference: string): number {
  let index = 0;
  for (const character of reference) {
    if (character < "A") break;
    index = index * 26 + character.charCodeAt(0) - 64;
  }
  return index - 1;
}

function storedValue(cell: Record<string, string>, stored: string, lookups: CellLookups): Cell {
  if (stored === "") return "";
  const { t: type = "n", s: style } = cell;
  if (type === "b") return stored === "1" ? "TRUE" : "FALSE";
  if (type === "s") {
    const shared = lookups.strings[Number(stored)];
    if (shared === undefined) throw damagedWorkbook("a string is missing");
    return shared;
  }
  if (type !== "n" || !Number.isFinite(Number(stored))) return tidyText(stored);
  const digits = lookups.digitsByStyle[Number(style)];
  if (digits && /^\d+$/.test(stored)) return stored.padStart(digits, "0");
  // Spreadsheets show 15 digits, so 129.59999999999999 is what its author knows as 129.6.
  return Number(Number(stored).toPrecision(15));
}
