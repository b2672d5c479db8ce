import { getTableColumns, type Query } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { Queryable } from "./database";

// For the reads that every change of an account makes. Drizzle would build the statement anew for
// each transaction, and its general way of mapping rows costs more than the billing rules do.

type Decoder<Row> = { width: number; decode: (values: unknown[], from: number) => Row | null };

/** The first column must be one that is never null, so that it shows whether a join found a row. */
function decoderOf(table: PgTable): Decoder<object> {
  const columns = Object.entries(getTableColumns(table));
  const blank: Record<string, unknown> = Object.fromEntries(columns.map(([key]) => [key, null]));
  return {
    width: columns.length,
    decode(values, from) {
      if (values[from] === null) return null;
      const row = { ...blank };
      columns.forEach(([key, column], index) => {
        const value = values[from + index];
        if (value !== null) row[key] = column.mapFromDriverValue(value);
      });
      return row;
    },
  };
}

/**
 * Runs one statement, built once, on any transaction. `build` must select exactly `tables`, and
 * leave its values as placeholders.
 */
export function preparedSelect<Tables extends Record<string, PgTable>, Rows>(
  name: string,
  tables: Tables,
  build: (tx: Queryable, tables: Tables) => { toSQL(): Query } & PromiseLike<Rows>,
): (tx: Queryable, placeholders: Record<string, unknown>) => Promise<Rows> {
  const decoders = Object.entries(tables).map(([key, table]) => ({ key, ...decoderOf(table) }));
  const decodeRow = (values: unknown[]): object => {
    const row: Record<string, unknown> = {};
    let from = 0;
    for (const { key, width, decode } of decoders) {
      row[key] = decode(values, from);
      from += width;
    }
    return row;
  };

  let query: Query | undefined;
  return (tx, placeholders) =>
    tx._.session
      .prepareQuery((query ??= build(tx, tables).toSQL()), undefined, name, true, (rows) =>
        rows.map(decodeRow),
      )
      .execute(placeholders) as Promise<Rows>;
}
