import { z } from "zod";
import { settings } from "../../platform/settings";
import { SetupError } from "../../platform/setup-error";

// The embedded Postgres comes without pg_dump. A backup is gzipped text: the header as one line
// of JSON, then each table's rows in COPY's text format, one row a line, in the header's order.

export const headerSchema = z.object({
  format: z.literal("perseat-backup-1"),
  takenAt: z.string(),
  /** How many had been applied, so that a later version can rebuild the same tables. */
  migrations: z.int(),
  /** Names are qualified by their schema. */
  tables: z.array(z.object({ name: z.string(), rows: z.int() })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});

export type Header = z.infer<typeof headerSchema>;

export function rowsIn(header: Header): number {
  return header.tables.reduce((sum, table) => sum + table.rows, 0);
}

export function refuseExternalDatabase(tool: string): void {
  if (settings().databaseUrl)
    throw new SetupError(
      `This command is for the embedded database. With DATABASE_URL, use ${tool}.`,
    );
}
