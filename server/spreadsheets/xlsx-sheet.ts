import { DAY_MS } from "../domain/calendar";
import { currencyDigits, toDecimal } from "../domain/money";
import { type CellWriters, type Column, writeCell } from "./columns";
import { MAIN_NAMESPACE, STYLES } from "./xlsx-package";

// Spreadsheets count days from 30 December 1899.
const UNIX_EPOCH_DAY = 25_569;

const DEFAULT_WIDTHS = { text: 24, integer: 10, money: 14, instant: 20 };

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;" };
// What XML cannot hold is spelled _xHHHH_, so an underscore that starts such a code is spelled too.
const SPECIAL = /[&<>\ufffe\uffff]|(?![\t\n])\p{Cc}|_(?=x[\da-fA-F]{4}_)/gu;

function escape(character: string): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return ENTITIES[character] ?? `_x${code}_`;
}

/** Inline, because a table of shared strings would grow with the export. */
function textCell(text: string, style: number): string {
  return `s="${style}" t="inlineStr"><is><t xml:space="preserve">${text.replace(SPECIAL, escape)}</t></is>`;
}

function numberCell(value: number | string, style: number): string {
  return `s="${style}"><v>${value}</v>`;
}

// Each writes what follows the cell's reference.
const WRITERS: CellWriters = {
  text: (text) => textCell(text, STYLES.text),
  integer: (integer) => numberCell(integer, STYLES.decimals(0)),
  money: ({ amount, currency }) =>
    numberCell(toDecimal(amount, currency), STYLES.decimals(currencyDigits(currency))),
  instant: (instant) => numberCell(instant.getTime() / DAY_MS + UNIX_EPOCH_DAY, STYLES.instant),
};

/** 0 is A, 26 is AA. */
function columnName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}

function rowXml(number: number, cells: string[]): string {
  const filled = cells.map(
    (cell, index) => cell && `<c r="${columnName(index)}${number}" ${cell}</c>`,
  );
  return `<row r="${number}">${filled.join("")}</row>`;
}

/** Everything up to and including the frozen header row. */
export function sheetStart<Row>(columns: Column<Row>[]): string {
  const widths = columns.map(({ header, type, width = DEFAULT_WIDTHS[type] }, index) => {
    const fitted = Math.max(width, header.length + 3);
    return `<col min="${index + 1}" max="${index + 1}" width="${fitted}" customWidth="1"/>`;
  });
  const headers = columns.map(({ header }) => textCell(header, STYLES.header));
  return `<worksheet xmlns="${MAIN_NAMESPACE}">
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join("")}</cols>
<sheetData>${rowXml(1, headers)}`;
}

export function sheetRow<Row>(columns: Column<Row>[], row: Row, number: number): string {
  return rowXml(
    number,
    columns.map((column) => writeCell(column, row, WRITERS)),
  );
}

export const SHEET_END = "</sheetData></worksheet>";
