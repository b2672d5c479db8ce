import { getTableColumns, type Query } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { Queryable } from "./database";
import { builtOnce, type Placeholders, type Rows, runTogether, type Statement } from "./statements";

// Reads whole rows. Drizzle's general way of mapping them costs more than the billing rules do.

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

export type PreparedSelect<Result> = {
  run: (tx: Queryable, placeholders: Placeholders) => Promise<Result>;
  /** To send it along with other statements, and read its rows afterwards. */
  statement: (placeholders: Placeholders) => Statement;
  decode: (rows: Rows) => Result;
};

/** `build` must select exactly `tables`, and leave its values as placeholders. */
export function preparedSelect<Tables extends Record<string, PgTable>, Result>(
  tables: Tables,
  build: (database: Queryable, tables: Tables) => { toSQL(): Query } & PromiseLike<Result>,
): PreparedSelect<Result> {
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

  const statement = builtOnce((database) => build(database, tables));
  const decode = (rows: Rows): Result => rows.map(decodeRow) as Result;
  return {
    statement,
    decode,
    run: async (tx, placeholders) => decode((await runTogether(tx, [statement(placeholders)]))[0]!),
  };
}
