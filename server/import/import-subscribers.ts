import { toWholeSecond } from "../domain/calendar";
import type { Actor } from "../domain/types";
import { catalog } from "../platform/catalog";
import { db } from "../platform/database";
import { fault, FileRefused, type ImportFault } from "./faults";
import { dataRows, findHeaderRow, readHeader } from "./find-header";
import { importRows } from "./import-rows";
import { openTables } from "./read/open-tables";
import type { Table } from "./read/table";
import type { ImportSummary } from "./summary";
import { surveyRows } from "./survey-rows";
import type { DateOrder } from "./values/parse-date";
import type { DecimalMark } from "./values/parse-number";
import { prepareToWrite } from "./write-records";

const IMPORTER: Actor = { kind: "system", id: null, name: "Import" };

/** `total` is null while the rows are still being counted. */
export type ImportProgress = { rows: number; total: number | null };

export type ImportOptions = {
  /** Checks every row and gives the summary, but writes nothing. */
  dryRun?: boolean;
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  encoding?: string;
  sheet?: string;
  /** Headings, or column letters. */
  ignoreColumns?: string[];
  /** Who the activity records name. */
  actor?: Actor;
  now?: Date;
  onProgress?: (progress: ImportProgress) => void;
};

export type ImportResult =
  { ok: true; summary: ImportSummary } | { ok: false; faults: ImportFault[] };

/** Imports every new row of a CSV or XLSX file, or none. It charges and notifies no one. */
export async function importSubscribers(
  file: string,
  options: ImportOptions = {},
): Promise<ImportResult> {
  try {
    const { tables, close } = await openTables(file, options.encoding);
    return { ok: true, summary: await importTables(tables, options).finally(close) };
  } catch (error) {
    if (error instanceof FileRefused) return { ok: false, faults: error.faults };
    throw error;
  }
}

async function importTables(tables: Table[], options: ImportOptions): Promise<ImportSummary> {
  const { dryRun = false, actor = IMPORTER, onProgress } = options;
  const [table, headerRow] = await findHeaderRow(tables, options.sheet);
  const header = readHeader(headerRow, catalog().products, options.ignoreColumns);
  const { rows: total, ...conventions } = await surveyRows(
    dataRows(table, header),
    header,
    options,
    (rows) => onProgress?.({ rows, total: null }),
  );
  if (total === 0) throw new FileRefused(fault("The file has no rows below its header."));

  return db().transaction(
    async (tx) => {
      if (!dryRun) await prepareToWrite(tx);
      const now = toWholeSecond(options.now ?? new Date());
      return importRows(tx, dataRows(table, header), {
        header,
        context: { ...conventions, date1904: table.date1904, catalog: catalog(), now },
        dryRun,
        actor,
        onCount: (rows) => onProgress?.({ rows, total }),
      });
    },
    { accessMode: dryRun ? "read only" : "read write" },
  );
}
