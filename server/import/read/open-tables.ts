import { open, stat } from "node:fs/promises";
import { LIMITS } from "../../domain/limits";
import { fault, FileRefused } from "../faults";
import { detectEncoding } from "./decode-text";
import { readCsv } from "./read-csv";
import { readXlsx } from "./read-xlsx";
import type { TableFile } from "./table";

const HEAD_BYTES = 512;

const OTHER_FORMATS: [signature: RegExp, description: string][] = [
  [/^\xd0\xcf\x11\xe0/, "an XLS workbook or one locked with a password"],
  [/^\x1f\x8b/, "compressed with gzip"],
  [/^%PDF-/, "a PDF"],
  [/^\s*<(\?xml|!doctype|html|table)/i, "XML or HTML"],
  [/^\s*(\[\s*)?\{\s*"/, "JSON"],
];

/** Tells the format by the contents, since a file's name often says otherwise. */
export async function openTables(file: string, encoding?: string): Promise<TableFile> {
  const head = await readHead(file);
  const start = head.toString("latin1");
  if (start.startsWith("PK\x03\x04")) return readXlsx(file);
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start))?.[1];
  if (other) throw new FileRefused(fault(`The file is ${other}. Save it as CSV or XLSX.`));
  const table = await readCsv(file, encoding ?? (await detectEncoding(file, head)));
  return { tables: [table], close: () => {} };
}

async function readHead(file: string): Promise<Buffer> {
  const unreadable = (error: NodeJS.ErrnoException): never => {
    const cause = error.code === "ENOENT" ? "does not exist" : `cannot be read (${error.code})`;
    throw new FileRefused(fault(`${file} ${cause}.`));
  };
  const stats = await stat(file).catch(unreadable);
  if (!stats.isFile()) throw new FileRefused(fault(`${file} is not a regular file.`));
  if (stats.size === 0) throw new FileRefused(fault("The file is empty."));
  if (stats.size > LIMITS.importBytes) {
    const megabytes = LIMITS.importBytes / 1024 / 1024;
    throw new FileRefused(fault(`The file is larger than the limit of ${megabytes} MB. Split it.`));
  }
  const handle = await open(file).catch(unreadable);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}
