import { setImmediate } from "node:timers/promises";
import type { Column, Rows, SpreadsheetFormat } from "./columns";
import { csvChunks } from "./csv";
import { xlsxChunks } from "./xlsx";
import { XLSX_CONTENT_TYPE } from "./xlsx-package";

type Spreadsheet<Row> = {
  format: SpreadsheetFormat;
  /** Without an extension. */
  filename: string;
  columns: Column<Row>[];
  rows: Rows<Row>;
};

const FORMATS = {
  csv: { contentType: "text/csv; charset=utf-8", chunks: csvChunks },
  xlsx: { contentType: XLSX_CONTENT_TYPE, chunks: xlsxChunks },
};

/**
 * A download that reads rows only as fast as the client takes bytes, and stops when it leaves.
 * If `rows` throws, the download fails rather than ending early as if complete.
 */
export function spreadsheetResponse<Row>(spreadsheet: Spreadsheet<Row>): Response {
  const { format, filename, columns, rows } = spreadsheet;
  const chunks = FORMATS[format].chunks(columns, rows);
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      // Other requests get a turn between chunks.
      await setImmediate();
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await chunks.return(undefined);
    },
  });
  return new Response(body, {
    headers: {
      "Content-Type": FORMATS[format].contentType,
      "Content-Disposition": `attachment; filename="${filename.replace(/[^\w.-]+/g, "-")}.${format}"`,
      "Cache-Control": "private, no-store",
      "X-Content-Type-Options": "nosniff",
    },
  });
}
