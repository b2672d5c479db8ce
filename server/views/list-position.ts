export type Page<Row> = { rows: Row[]; nextCursor: string | null };

/** The `seq` at which a page of a list ended. Anything else in the URL means the first page. */
export function parseCursor(cursor: unknown): number | undefined {
  return typeof cursor === "string" && /^\d{1,15}$/.test(cursor) ? Number(cursor) : undefined;
}

/** `rows` were read with a limit of one more than `size`, which tells whether a page follows. */
export function cutPage<Row extends { seq: number }>(rows: Row[], size: number): Page<Row> {
  const page = rows.slice(0, size);
  return { rows: page, nextCursor: rows.length > size ? String(page.at(-1)?.seq) : null };
}
