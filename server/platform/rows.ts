import { getTableColumns, getTableName, type SQL, sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import type { Queryable } from "./database";
import { isSame } from "./plain-data";

// Any number of rows travels as one JSON parameter. A statement with a parameter for each value
// is several times slower to build, and stops at 65,535 of them.

type Column = { key: string; name: string; column: PgColumn };

const columnsByTable = new Map<PgTable, Column[]>();

function writableColumns(table: PgTable): Column[] {
  let columns = columnsByTable.get(table);
  if (!columns) {
    columns = Object.entries(getTableColumns(table))
      .filter(([, column]) => !column.generatedIdentity)
      .map(([key, column]) => ({ key, name: `"${toSnakeCase(key)}"`, column }));
    columnsByTable.set(table, columns);
  }
  return columns;
}

/** The rows as a relation named `given`, whose columns have the rows' own camelCase names. */
function recordSet(columns: Column[], rows: object[]): SQL {
  const shape = columns.map(({ key, column }) => `"${key}" ${column.getSQLType()}`).join(", ");
  return sql`jsonb_to_recordset(${JSON.stringify(rows)}::text::jsonb) as given(${sql.raw(shape)})`;
}

/** Keeps the rows' order. A column with a default must be given in every row or in none. */
export async function insertRows<Table extends PgTable>(
  tx: Queryable,
  table: Table,
  rows: Table["$inferInsert"][],
): Promise<void> {
  const [first] = rows;
  if (!first) return;
  const columns = writableColumns(table).filter(
    ({ key, column }) => !column.hasDefault || key in first,
  );
  const names = sql.raw(columns.map(({ name }) => name).join(", "));
  await tx.execute(sql`insert into ${table} (${names}) select * from ${recordSet(columns, rows)}`);
}

/** Finds each row by `by`, and sets the other columns that the first row names. */
async function updateRows(
  tx: Queryable,
  table: PgTable,
  by: string,
  rows: Record<string, unknown>[],
): Promise<void> {
  const [first] = rows;
  if (!first) return;
  const columns = writableColumns(table).filter(({ key }) => key in first);
  const assignments = columns
    .filter(({ key }) => key !== by)
    .map(({ key, name }) => `${name} = given."${key}"`);
  const key = sql.raw(`"${getTableName(table)}"."${toSnakeCase(by)}"`);
  // Postgres takes any record set for 100 rows, and without the list would scan a small table whole.
  const keys = sql.param(rows.map((row) => row[by]));
  const match = sql`${key} = given.${sql.identifier(by)} and ${key} = any(${keys})`;
  await tx.execute(
    sql`update ${table} set ${sql.raw(assignments.join(", "))} from ${recordSet(columns, rows)} where ${match}`,
  );
}

/** A row as it was loaded and as it is now. `before` is null for a new row, `after` for a deleted one. */
export type Edit<Row> = { before: Row | null; after: Row | null };

/** Deletes, then updates the columns that changed, then inserts: at most three statements. */
export async function saveEdits<Table extends PgTable, Row extends Table["$inferInsert"]>(
  tx: Queryable,
  table: Table,
  by: keyof Row & string,
  edits: Edit<Row>[],
): Promise<void> {
  const deleted = edits.flatMap(({ before, after }) => (before && !after ? [before[by]] : []));
  if (deleted.length > 0) {
    await tx.execute(
      sql`delete from ${table} where ${sql.identifier(toSnakeCase(by))} = any(${sql.param(deleted)})`,
    );
  }

  const changedKeys = new Set<keyof Row>([by]);
  const changed = edits.flatMap(({ before, after }) => {
    if (!before || !after) return [];
    const keys = (Object.keys(after) as (keyof Row)[]).filter(
      (key) => !isSame(before[key], after[key]),
    );
    for (const key of keys) changedKeys.add(key);
    return keys.length > 0 ? [after] : [];
  });
  const updates = changed.map((row) => {
    const update: Partial<Row> = {};
    for (const key of changedKeys) update[key] = row[key];
    return update;
  });
  await updateRows(tx, table, by, updates);

  await insertRows(
    tx,
    table,
    edits.flatMap(({ before, after }) => (after && !before ? [after] : [])),
  );
}
