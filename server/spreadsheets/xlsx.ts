import { Zip, ZipDeflate } from "fflate";
import type { Column, Rows } from "./columns";
import { packageParts, sheetPart, XML_DECLARATION } from "./xlsx-package";
import { SHEET_END, sheetRow, sheetStart } from "./xlsx-sheet";

/** The format's limit, the header included. */
const ROWS_PER_SHEET = 1_048_576;
const CHARACTERS_PER_CHUNK = 65_536;

/** A zip file of XML parts, written one after another. `drain` takes the bytes made so far. */
class XmlArchive {
  private readonly output: Uint8Array[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.output.push(chunk);
  });
  private part: ZipDeflate | undefined;
  private unwritten = "";

  startPart(name: string, xml: string): void {
    this.compress(true);
    this.part = new ZipDeflate(name, { level: 1 });
    this.zip.add(this.part);
    this.unwritten = XML_DECLARATION + xml;
  }

  write(xml: string): void {
    this.unwritten += xml;
    if (this.unwritten.length >= CHARACTERS_PER_CHUNK) this.compress(false);
  }

  end(): void {
    this.compress(true);
    this.zip.end();
  }

  drain(): Uint8Array[] {
    return this.output.splice(0);
  }

  private compress(endsPart: boolean): void {
    this.part?.push(Buffer.from(this.unwritten), endsPart);
    this.unwritten = "";
  }
}

export async function* xlsxChunks<Row>(
  columns: Column<Row>[],
  rows: Rows<Row>,
  rowsPerSheet = ROWS_PER_SHEET,
): AsyncGenerator<Uint8Array> {
  const archive = new XmlArchive();
  let sheet = 0;
  let lastRow = 0;
  const startSheet = (): void => {
    archive.startPart(`xl/${sheetPart(++sheet)}`, sheetStart(columns));
    lastRow = 1;
  };

  startSheet();
  for await (const row of rows) {
    if (lastRow === rowsPerSheet) {
      archive.write(SHEET_END);
      startSheet();
    }
    archive.write(sheetRow(columns, row, ++lastRow));
    for (const chunk of archive.drain()) yield chunk;
  }
  archive.write(SHEET_END);

  // These name every sheet, so they come last.
  for (const [name, xml] of Object.entries(packageParts(sheet))) archive.startPart(name, xml);
  archive.end();
  yield* archive.drain();
}
