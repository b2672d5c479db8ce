import { getTableColumns, getTableName } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { PgTable } from "drizzle-orm/pg-core";
import { isSame } from "./plain-data";
import type { Statement } from "./statements";

// Any number of rows travels as JSON. A statement with a parameter for each value is several
// times slower to build, cannot be prepared, and stops at 65,535 of them.

type Column = { key: string; name: string; hasDefault: boolean };
type Fields = Record<string, unknown>;

const columnsByTable = new Map<PgTable, Column[]>();

function writableColumns(table: PgTable): Column[] {
  let columns = columnsByTable.get(table);
  if (!columns) {
    columns = Object.entries(getTableColumns(table))
      .filter(([, column]) => !column.generatedIdentity)
      .map(([key, { hasDefault }]) => ({ key, name: toSnakeCase(key), hasDefault }));
    columnsByTable.set(table, columns);
  }
  return columns;
}

/** Under the columns' names. A value that all the rows share is sent, and parsed, only once. */
function pack(columns: Column[], rows: Fields[]): { shared: Fields; own: Fields[] } {
  const [first = {}] = rows;
  const shared: Fields = {};
  const varying: Column[] = [];
  for (const column of columns) {
    const { key, name } = column;
    if (rows.every((row) => isSame(row[key], first[key]))) shared[name] = first[key];
    else varying.push(column);
  }
  const own = rows.map((row) => {
    const values: Fields = {};
    for (const { key, name } of varying) values[name] = row[key];
    return values;
  });
  return { shared, own };
}

/** The SQL for a table's name, some of its columns, and a row of it that holds the shared values. */
function partsOf(table: PgTable, columns: Column[]): Record<"target" | "names" | "base", string> {
  const target = `"${getTableName(table)}"`;
  const names = columns.map(({ name }) => `"${name}"`).join(", ");
  return { target, names, base: `(select jsonb_populate_record(null::${target}, $1))` };
}

/** Keeps the rows' order. A column with a default must be given in every row or in none. */
export function inserts<Table extends PgTable>(
  table: Table,
  rows: Table["$inferInsert"][],
): Statement[] {
  const [first] = rows;
  if (!first) return [];
  const columns = writableColumns(table).filter(
    ({ key, hasDefault }) => !hasDefault || key in first,
  );
  const { target, names, base } = partsOf(table, columns);
  const { shared, own } = pack(columns, rows);
  const sql = `insert into ${target} (${names}) select ${names} from jsonb_populate_recordset(${base}, $2)`;
  return [{ sql, params: [JSON.stringify(shared), JSON.stringify(own)] }];
}

/** Finds each row by `by`, and sets the columns named in `keys`. */
function updates(table: PgTable, by: string, keys: Set<string>, rows: Fields[]): Statement[] {
  if (rows.length === 0) return [];
  const columns = writableColumns(table).filter(({ key }) => keys.has(key));
  const { target, names, base } = partsOf(table, columns);
  const { shared, own } = pack(columns, rows);
  const ids = rows.map((row) => row[by] as string);
  const ownById = Object.fromEntries(ids.map((each, index) => [each, own[index]]));
  const id = `stored."${toSnakeCase(by)}"`;
  // Each row looks its values up. A join could compare every row with every other.
  const sql = `update ${target} stored set (${names}) = (
      select ${names} from jsonb_populate_record(${base}, $2::jsonb -> ${id})
    ) where ${id} = any($3)`;
  return [{ sql, params: [JSON.stringify(shared), JSON.stringify(ownById), ids] }];
}

function deletes(table: PgTable, by: string, ids: unknown[]): Statement[] {
  if (ids.length === 0) return [];
  const sql = `delete from "${getTableName(table)}" where "${toSnakeCase(by)}" = any($1)`;
  return [{ sql, params: [ids] }];
}

/** A row as it was loaded and as it is now. `before` is null for a new row, `after` for a deleted one. */
export type Edit<Row> = { before: Row | null; after: Row | null };

/** Deletes, then updates the columns that changed, then inserts: at most three statements. */
export function writes<Table extends PgTable, Row extends Table["$inferInsert"]>(
  table: Table,
  by: keyof Row & string,
  edits: Edit<Row>[],
): Statement[] {
  const deleted: unknown[] = [];
  const changed: Row[] = [];
  const added: Row[] = [];
  const changedKeys = new Set<string>();
  for (const { before, after } of edits) {
    if (before && after) {
      const keys = (Object.keys(after) as (keyof Row & string)[]).filter(
        (key) => !isSame(before[key], after[key]),
      );
      for (const key of keys) changedKeys.add(key);
      if (keys.length > 0) changed.push(after);
    } else if (before) deleted.push(before[by]);
    else if (after) added.push(after);
  }
  return [
    ...deletes(table, by, deleted),
    ...updates(table, by, changedKeys, changed),
    ...inserts(table, added),
  ];
}
