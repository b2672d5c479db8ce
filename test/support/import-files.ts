import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { strToU8, zipSync } from "fflate";
import { afterAll } from "vitest";
import { temporaryFolder } from "./perseat-process";

export type Grid = (string | number)[][];

/** Saves files with no extension, in a folder that goes when the test file ends. */
export function fileSaver(): (contents: string | Uint8Array) => string {
  const folder = temporaryFolder();
  afterAll(folder.remove);
  return (contents) => {
    const file = path.join(folder.path, randomUUID());
    writeFileSync(file, contents);
    return file;
  };
}

export function toCsv(grid: Grid, delimiter = ",", lineEnd = "\n"): string {
  const field = (cell: string | number): string => {
    const text = String(cell);
    return text.includes(delimiter) || /["\n]/.test(text)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  };
  return grid.map((row) => row.map(field).join(delimiter) + lineEnd).join("");
}

/** A header and rows from records, whose keys may differ. */
export function toGrid(records: Record<string, string | number>[]): Grid {
  const headings = [...new Set(records.flatMap(Object.keys))];
  return [headings, ...records.map((record) => headings.map((heading) => record[heading] ?? ""))];
}

type WorkbookOptions = {
  inlineStrings?: boolean;
  date1904?: boolean;
  /** Changes the XML parts, by name, before they are zipped. */
  edit?: (parts: Record<string, string>) => void;
};

/** Each grid may have up to 26 columns. Style 1 pads a number to five digits. */
export function toXlsx(sheets: Record<string, Grid>, options: WorkbookOptions = {}): Uint8Array {
  const strings: string[] = [];
  const cell = (value: string | number, place: string): string => {
    if (value === "") return "";
    if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
    const text = `<t>${value.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</t>`;
    if (options.inlineStrings) return `<c r="${place}" t="inlineStr"><is>${text}</is></c>`;
    return `<c r="${place}" t="s"><v>${strings.push(`<si>${text}</si>`) - 1}</v></c>`;
  };
  const row = (cells: Grid[number], index: number): string =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, `${String.fromCharCode(65 + column)}${index + 1}`)).join("")}</row>`;
  const relation = (id: string, type: string): string =>
    `<Relationship Id="${id}" Type="relationships/${type}" Target="${id}.xml"/>`;

  const names = Object.keys(sheets);
  const parts = Object.fromEntries(
    Object.values(sheets).map((grid, index) => [
      `xl/sheet${index}.xml`,
      `<worksheet><sheetData>${grid.map(row).join("")}</sheetData></worksheet>`,
    ]),
  );
  parts["xl/strings.xml"] = `<sst>${strings.join("")}</sst>`;
  parts["xl/styles.xml"] =
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>';
  parts["xl/workbook.xml"] =
    `<workbook><workbookPr date1904="${options.date1904 ?? false}"/><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="sheet${index}"/>`).join("")}</sheets></workbook>`;
  parts["xl/_rels/workbook.xml.rels"] =
    `<Relationships>${relation("strings", "sharedStrings")}${relation("styles", "styles")}${names.map((_, index) => relation(`sheet${index}`, "worksheet")).join("")}</Relationships>`;
  options.edit?.(parts);
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { mtime: "2026-01-01" });
}

/** A valid row with the required columns alone. */
export function subscriberRow(
  number: number,
  changes: Record<string, string | number> = {},
): Record<string, string | number> {
  return {
    external_id: `id-${number}`,
    name: `Demo ${number}`,
    admin_name: "Demo Admin",
    admin_email: `admin@demo${number}.example`,
    cycle: "monthly",
    next_billing_at: "2027-03-31T10:00:00Z",
    seats_meetings: 3,
    ...changes,
  };
}
