import { z } from "zod";
import { SPREADSHEET_FORMATS } from "../spreadsheets/columns";
import type { Page } from "../views/list-position";

const BATCH_ROWS = 500;

export const formatSchema = z.enum(SPREADSHEET_FORMATS, { error: "Choose csv or xlsx." });

/** A query for each batch, not a database cursor, so that a slow download holds no connection. */
export async function* readEveryRow<Row>(
  readPage: (position: { size: number; cursor?: string }) => Promise<Page<Row>>,
): AsyncGenerator<Row> {
  let cursor: string | undefined;
  do {
    const page = await readPage({ size: BATCH_ROWS, cursor });
    yield* page.rows;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}
