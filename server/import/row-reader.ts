import type { z } from "zod";
import type { ColumnName } from "./column-names";
import { BadValue, fault, type ImportFault, quoted, type SettlingOption } from "./faults";
import type { Header } from "./find-header";
import { type Cell, columnLetter, type Row } from "./read/table";

// What database exports and people write for "nothing". "NA" is left alone: it is Namibia.
const PLACEHOLDER = /^(null|none|n\/a|\\N)$/i;
// Accounting formats show zero as a dash, so a price cannot be taken for missing.
const DASH = /^[-–—]$/;
const FORMULA_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|#+)$/;
// A spreadsheet keeps 15 digits of a number, and then writes it as 1.23457E+15.
const EXPONENTIAL = /^\d[.,](\d+)E\+(\d+)$/i;
const LARGEST_EXACT_NUMBER = 1e15;

type Parser<Value> = (cell: Cell) => Value | BadValue;

/** Reads one row by column name, and collects what is wrong with it. */
export class RowReader {
  readonly faults: ImportFault[] = [];
  private readonly refused = new Set<ColumnName>();

  constructor(
    readonly row: Row,
    private readonly header: Header,
  ) {}

  /** A column gets one fault, so that a bad value is not also reported as a missing one. */
  refuse(name: ColumnName, message: string, option: SettlingOption | null = null): void {
    if (this.refused.has(name)) return;
    this.refused.add(name);
    const column = this.header.columns.get(name)?.heading ?? name;
    this.faults.push(fault(message, { row: this.row.number, column, option }));
  }

  has(name: ColumnName): boolean {
    const cell = this.cell(name);
    if (typeof cell === "number") return true;
    if (DASH.test(cell)) return name.startsWith("price_");
    return cell !== "" && !PLACEHOLDER.test(cell);
  }

  /** Undefined if the cell is empty or at fault. */
  optional<Value>(name: ColumnName, parse: Parser<Value>): Value | undefined {
    return this.has(name) ? this.required(name, parse) : undefined;
  }

  required<Value>(name: ColumnName, parse: Parser<Value>): Value | undefined {
    const cell = this.cell(name);
    const value = damageTo(cell) ?? parse(cell);
    if (!(value instanceof BadValue)) return value;
    this.refuse(name, value.message, value.option);
    return undefined;
  }

  /** A value under no heading often means that a stray delimiter has shifted the whole row. */
  refuseStrayValue(): void {
    const { row, ignored } = this.header;
    const index = this.row.cells.findIndex(
      (cell, position) =>
        cell !== "" && !row.cells[position] && !ignored.includes(columnLetter(position)),
    );
    if (index < 0) return;
    const message = `${quoted(this.row.cells[index] ?? "")} is under no heading. Does a value before it need quotation marks?`;
    const column = columnLetter(index);
    this.faults.push(fault(message, { row: this.row.number, column, option: "ignoreColumns" }));
  }

  private cell(name: ColumnName): Cell {
    const column = this.header.columns.get(name);
    return column ? (this.row.cells[column.index] ?? "") : "";
  }
}

/** A parser for text that must pass one of the schemas that forms and the API use. */
export function textMatching<Value>(schema: z.ZodType<Value>): Parser<Value> {
  return (cell) => {
    const parsed = schema.safeParse(String(cell));
    if (parsed.success) return parsed.data;
    return new BadValue(`${quoted(cell)} is not accepted. ${parsed.error.issues[0]?.message}`);
  };
}

function hasLostDigits(cell: Cell): boolean {
  if (typeof cell === "number") return cell >= LARGEST_EXACT_NUMBER;
  const [, decimals = "", exponent = 0] = EXPONENTIAL.exec(cell) ?? [];
  return Number(exponent) > decimals.length;
}

/** Data-frame tools write 10001 as 10001.0 in a column that has gaps. */
export function withoutPointZero(cell: Cell): string {
  return String(cell).replace(/^(\d+)\.0$/, "$1");
}

function damageTo(cell: Cell): BadValue | null {
  if (cell === "") return new BadValue("A value is required.");
  if (hasLostDigits(cell))
    return new BadValue(`${quoted(cell)} was rounded by a spreadsheet. Format the column as text.`);
  if (typeof cell === "number") return null;
  if (FORMULA_ERROR.test(cell)) return new BadValue(`${quoted(cell)} is a spreadsheet's error.`);
  if (cell.includes("\ufffd"))
    return new BadValue(`${quoted(cell)} has characters that cannot be decoded.`, "encoding");
  return null;
}
