export const SPREADSHEET_FORMATS = ["csv", "xlsx"] as const;
export type SpreadsheetFormat = (typeof SPREADSHEET_FORMATS)[number];

/** `amount` is in the currency's smallest unit. */
export type Money = { amount: number; currency: string };

/** A null value leaves its cell empty. Instants are written in UTC. `width` is in characters. */
export type Column<Row> = { header: string; width?: number } & (
  | { type: "text"; value: (row: Row) => string | null }
  | { type: "integer"; value: (row: Row) => number | null }
  | { type: "money"; value: (row: Row) => Money | null }
  | { type: "instant"; value: (row: Row) => Date | null }
);

export type Rows<Row> = AsyncIterable<Row> | Iterable<Row>;

/** How one format writes each type of value. */
export type CellWriters = {
  text: (text: string) => string;
  integer: (integer: number) => string;
  money: (money: Money) => string;
  instant: (instant: Date) => string;
};

export function writeCell<Row>(column: Column<Row>, row: Row, writers: CellWriters): string {
  const value = column.value(row);
  // The compiler cannot see that a column's type picks the writer which takes its value.
  return value === null ? "" : writers[column.type](value as never);
}
