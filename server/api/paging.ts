import { and, desc, type SQL, sql } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import { z } from "zod";
import { LIMITS } from "../domain/limits";
import { db } from "../platform/database";

/** Where the last page ended. It stays good when that row is removed or newer ones are added. */
type Position = { seq: number; atMs: number };
export type Page<Item> = { data: Item[]; nextCursor: string | null };
export type PageQuery = z.output<typeof pageQuery>;

const LIMIT_MESSAGE = `Ask for 1 to ${LIMITS.pageRows} rows a page.`;

const cursorSchema = z.string().transform((cursor, context): Position => {
  const match = /^(\d{1,15})\.(\d{1,13})$/.exec(Buffer.from(cursor, "base64url").toString());
  if (match) return { seq: Number(match[1]), atMs: Number(match[2]) };
  context.addIssue({ code: "custom", message: "Use the nextCursor of the page before." });
  return z.NEVER;
});

export const pageQuery = z.strictObject({
  limit: z.coerce
    .number(LIMIT_MESSAGE)
    .int(LIMIT_MESSAGE)
    .min(1, LIMIT_MESSAGE)
    .max(LIMITS.pageRows, LIMIT_MESSAGE)
    .default(LIMITS.pageRows)
    .describe(`Rows in the page, at most ${LIMITS.pageRows}.`),
  cursor: cursorSchema.optional().describe("The `nextCursor` of the page before."),
});

export function pageOf<Item extends z.ZodType>(item: Item) {
  return z.object({ data: z.array(item), nextCursor: z.string().nullable() });
}

function cut<Item>(items: Item[], limit: number, locate: (item: Item) => Position): Page<Item> {
  const data = items.slice(0, limit);
  const last = items.length > limit && locate(data[limit - 1] as Item);
  const nextCursor = last ? Buffer.from(`${last.seq}.${last.atMs}`).toString("base64url") : null;
  return { data, nextCursor };
}

/** Newest first: by `timeKey` if one is given, and by creation otherwise and where times tie. */
export async function selectPage<Table extends PgTable & { seq: PgColumn }>(
  table: Table,
  where: SQL | undefined,
  { limit, cursor }: PageQuery,
  timeKey?: keyof Table["$inferSelect"] & keyof Table,
): Promise<Page<Table["$inferSelect"]>> {
  const time = timeKey && (table[timeKey] as PgColumn);
  const before = ({ seq, atMs }: Position): SQL =>
    time
      ? sql`(${time}, ${table.seq}) < (${new Date(atMs).toISOString()}::timestamptz, ${seq})`
      : sql`${table.seq} < ${seq}`;
  const rows: Table["$inferSelect"][] = await db()
    .select()
    .from(table as PgTable)
    .where(and(where, cursor && before(cursor)))
    .orderBy(...(time ? [desc(time)] : []), desc(table.seq))
    .limit(limit + 1);
  return cut(rows, limit, (row) => ({
    seq: row.seq as number,
    atMs: timeKey ? (row[timeKey] as Date).getTime() : 0,
  }));
}

/** The same, for a short list that is read whole. */
export function slicePage<Item extends { seq: number }>(
  items: Item[],
  { limit, cursor }: PageQuery,
): Page<Item> {
  const rest = items.filter(({ seq }) => !cursor || seq < cursor.seq).sort((a, b) => b.seq - a.seq);
  return cut(rest, limit, ({ seq }) => ({ seq, atMs: 0 }));
}

export async function mapPage<From, To>(
  page: Page<From>,
  convert: (item: From) => To | Promise<To>,
): Promise<Page<To>> {
  return { ...page, data: await Promise.all(page.data.map(convert)) };
}
