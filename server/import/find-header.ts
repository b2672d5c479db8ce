import type { Product } from "../domain/catalog";
import {
  type ColumnName,
  isRequiredHeading,
  knownColumns,
  looseKey,
  mayMatter,
  REQUIRED_COLUMNS,
} from "./column-names";
import { excerpt, fault, FileRefused, type ImportFault, quoted } from "./faults";
import { columnLetter, type Row, type Table } from "./read/table";

const MAX_ROWS_ABOVE_HEADER = 50;
const LEAST_HEADINGS_IN_HEADER = 2;

export type Header = {
  row: Row;
  columns: Map<ColumnName, { index: number; heading: string }>;
  /** Headings or column letters that were left out by choice. */
  ignored: string[];
  /** Headings that have nothing to do with billing, such as "Notes". The summary names them. */
  skipped: string[];
};

/** The one table that has a header, and that header's row. */
export async function findHeaderRow(tables: Table[], sheet?: string): Promise<[Table, Row]> {
  const named = tables.filter(({ name }) => !sheet || !name || looseKey(name) === looseKey(sheet));
  const found: [Table, Row][] = [];
  for (const table of named) {
    const row = await firstRowOfHeadings(table);
    if (row) found.push([table, row]);
  }
  const names = (some: Table[]): string => some.map(({ name }) => quoted(name)).join(", ");
  if (sheet && named.length === 0)
    throw new FileRefused(fault(`There is no sheet ${quoted(sheet)}, only ${names(tables)}.`));
  if (found.length > 1) {
    const message = `Several sheets hold subscribers: ${names(found.map(([table]) => table))}.`;
    throw new FileRefused(fault(message, { option: "sheet" }));
  }
  if (found[0]) return found[0];
  const headings = `${REQUIRED_COLUMNS.join(", ")} and seats_PRODUCT`;
  throw new FileRefused(fault(`No header was found. One row must name the columns ${headings}.`));
}

async function firstRowOfHeadings(table: Table): Promise<Row | null> {
  let rowsAbove = 0;
  for await (const row of table.rows()) {
    const headings = row.cells.filter((cell) => isRequiredHeading(String(cell)));
    if (headings.length >= LEAST_HEADINGS_IN_HEADER) return row;
    if (++rowsAbove > MAX_ROWS_ABOVE_HEADER) break;
  }
  return null;
}

/** Refuses an unknown heading that may matter: skipping `seats_meetnigs` would lose those seats. */
export function readHeader(row: Row, products: Product[], ignored: string[] = []): Header {
  const known = knownColumns(products);
  const present = new Set(row.cells.map((cell) => known.get(looseKey(String(cell)))));
  const absent = [...known.values()].filter((name) => !present.has(name));
  const ignoredKeys = new Set(ignored.map(looseKey));
  const header: Header = { row, columns: new Map(), ignored, skipped: [] };
  const faults: ImportFault[] = [];

  for (const [index, cell] of row.cells.entries()) {
    const heading = excerpt(String(cell));
    const key = looseKey(String(cell));
    const name = known.get(key);
    const where = { row: row.number, column: heading, option: "ignoreColumns" as const };
    if (heading === "") continue;
    if (ignoredKeys.has(key) || ignored.includes(columnLetter(index))) continue;
    if (!name && !mayMatter(key, absent)) header.skipped.push(heading);
    else if (!name) faults.push(fault(unknownHeading(key, [...known.values()]), where));
    else if (header.columns.has(name)) faults.push(fault(`${name} is there twice.`, where));
    else header.columns.set(name, { index, heading });
  }

  faults.push(...missingColumns(header, products));
  if (faults.length > 0) throw new FileRefused(...faults);
  return header;
}

function unknownHeading(key: string, names: ColumnName[]): string {
  const kind = ["seat", "price"].find((word) => key.includes(word));
  if (!kind) return "The import does not know this column, which may matter to billing.";
  const choices = names.filter((name) => name.startsWith(kind));
  return `This names no product of the catalog. Use one of ${choices.join(", ")}.`;
}

function missingColumns({ row, columns }: Header, products: Product[]): ImportFault[] {
  const seats = products.map(({ id }) => `seats_${id}` as const);
  const missing: string[] = REQUIRED_COLUMNS.filter((name) => !columns.has(name));
  if (!seats.some((name) => columns.has(name))) missing.push(seats.join(" or "));
  return missing.map((name) => fault(`The header lacks ${name}.`, { row: row.number }));
}

/** The rows below the header, less its repeats in a file that was joined from several. */
export async function* dataRows(table: Table, header: Header): AsyncGenerator<Row> {
  const { number, cells } = header.row;
  for await (const row of table.rows()) {
    if (row.number > number && !cells.every((cell, index) => cell === (row.cells[index] ?? "")))
      yield row;
  }
}
