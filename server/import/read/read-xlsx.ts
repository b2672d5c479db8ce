import path from "node:path";
import { LIMITS } from "../../domain/limits";
import { fault, FileRefused } from "../faults";
import { type CellLookups, readSheet, richText } from "./read-sheet";
import type { Table, TableFile } from "./table";
import { damagedWorkbook, openXmlArchive, type XmlArchive, type XmlHandlers } from "./xml-archive";

const WORKBOOK = "xl/workbook.xml";
const MAX_INDEX_BYTES = 20 * 1024 * 1024;
const MAX_SHARED_STRINGS = 10 * LIMITS.importRows;

type Relation = { id: string; type: string; part: string };

/** The workbook's visible sheets. */
export async function readXlsx(file: string): Promise<TableFile> {
  const archive = await openXmlArchive(file);
  try {
    if (!archive.has(WORKBOOK)) {
      const message = "The file is a zip archive but no XLSX workbook. Save it as XLSX or CSV.";
      throw new FileRefused(fault(message));
    }
    return { tables: await readTables(archive), close: archive.close };
  } catch (error) {
    archive.close();
    throw error;
  }
}

async function readTables(archive: XmlArchive): Promise<Table[]> {
  const relations = await readRelations(archive);
  const partOf = (type: string) => relations.find((relation) => relation.type === type)?.part;
  const lookups: CellLookups = {
    strings: await readSharedStrings(archive, partOf("sharedStrings")),
    digitsByStyle: await readPaddedStyles(archive, partOf("styles")),
  };
  const tables: Table[] = [];
  let date1904 = false;
  await readPart(archive, WORKBOOK, {
    open(element, attributes) {
      if (element === "workbookPr") date1904 ||= /^(1|true)$/.test(attributes.date1904 ?? "");
      if (element !== "sheet" || /hidden/i.test(attributes.state ?? "")) return;
      const id = Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
      const part = relations.find((relation) => relation.id === id)?.part;
      if (!part) throw damagedWorkbook("a sheet is missing");
      const rows = () => readSheet(archive, part, lookups);
      tables.push({ name: attributes.name ?? "", date1904, rows });
    },
  });
  return tables;
}

async function readPart(
  archive: XmlArchive,
  part: string | undefined,
  handlers: XmlHandlers,
  maxBytes = MAX_INDEX_BYTES,
): Promise<void> {
  if (!part || !archive.has(part)) return;
  const pieces = archive.scan(part, maxBytes, handlers);
  while (!(await pieces.next()).done);
}

async function readRelations(archive: XmlArchive): Promise<Relation[]> {
  const relations: Relation[] = [];
  await readPart(archive, "xl/_rels/workbook.xml.rels", {
    open(element, { Id = "", Type = "", Target = "" }) {
      if (element !== "Relationship") return;
      const part = path.posix.resolve("/xl", Target).slice(1);
      relations.push({ id: Id, type: path.posix.basename(Type), part });
    },
  });
  return relations;
}

async function readSharedStrings(archive: XmlArchive, part?: string): Promise<string[]> {
  const strings: string[] = [];
  const text = richText();
  const close = (element: string, content: string): void => {
    text.close(element, content);
    if (element === "si" && strings.push(text.take()) > MAX_SHARED_STRINGS)
      throw damagedWorkbook("it has too many strings");
  };
  await readPart(archive, part, { open: text.open, close }, LIMITS.importBytes);
  return strings;
}

/** A format such as 00000 shows the number 2134 as 02134, which matters for ids and ZIP codes. */
async function readPaddedStyles(archive: XmlArchive, part?: string): Promise<number[]> {
  const digitsByFormat = new Map<string, number>();
  const digitsByStyle: number[] = [];
  let inCellStyles = false;
  await readPart(archive, part, {
    open(element, { numFmtId = "", formatCode = "" }) {
      if (element === "numFmt" && /^0{2,20}$/.test(formatCode))
        digitsByFormat.set(numFmtId, formatCode.length);
      if (element === "cellXfs") inCellStyles = true;
      if (element === "xf" && inCellStyles) digitsByStyle.push(digitsByFormat.get(numFmtId) ?? 0);
    },
  });
  return digitsByStyle;
}
