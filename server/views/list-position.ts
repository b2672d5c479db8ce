export type Page<Row> = { rows: Row[]; nextCursor: string | null };

/** The `seq` at which a page of a list ended. Anything else in the URL means the first page. */
export function parseCursor(cursor: unknown): number | undefined {
  return typeof cursor === "string" && /^\d{1,15}$/.test(cursor) ? Number(cursor) : undefined;
}

/** `rows` were read with a limit of one more than `size`, which tells whether a page follows. */
export function cutPageBy<Row>(
  rows: Row[],
  size: number,
  cursorOf: (last: Row) => string,
): Page<Row> {
  const last = rows.length > size ? rows[size - 1] : undefined;
  return { rows: rows.slice(0, size), nextCursor: last ? cursorOf(last) : null };
}

/** The same, for a list in the order of `seq`. */
export function cutPage<Row extends { seq: number }>(rows: Row[], size: number): Page<Row> {
  return cutPageBy(rows, size, ({ seq }) => String(seq));
}
