import { StringDecoder } from "node:string_decoder";
import { crc32 } from "node:zlib";
import { SaxesParser } from "saxes";
import { type Entry, openPromise, type ZipFile } from "yauzl";
import { excerpt, fault, FileRefused } from "../faults";

// A small zip can unpack to terabytes. The reader holds each part to the size that it declares.
const MAX_PARTS = 10_000;
const MAX_COMPRESSION = 200;
const HARMLESS_BYTES = 10 * 1024 * 1024;
const MAX_ELEMENT_CHARACTERS = 1_000_000;
const MAX_DEPTH = 64;

/** Element names come without their namespace prefix. */
export type XmlHandlers = {
  open?(name: string, attributes: Record<string, string>): void;
  /** `text` is what stands directly before the closing tag. */
  close?(name: string, text: string): void;
};

export type XmlArchive = {
  has(part: string): boolean;
  /** Yields after each piece of the part, so that the caller can take what its handlers made. */
  scan(part: string, maxBytes: number, handlers: XmlHandlers): AsyncGenerator<void>;
  close(): void;
};

export function damagedWorkbook(cause: unknown): FileRefused {
  if (cause instanceof FileRefused) return cause;
  const reason = excerpt(cause instanceof Error ? cause.message : String(cause));
  return new FileRefused(fault(`The workbook is damaged (${reason}). Save it again.`));
}

export async function openXmlArchive(file: string): Promise<XmlArchive> {
  const entries = new Map<string, Entry>();
  let zip: ZipFile | undefined;
  try {
    zip = await openPromise(file, { autoClose: false });
    if (zip.entryCount > MAX_PARTS) throw new Error("it has too many parts");
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
  } catch (error) {
    zip?.close();
    throw damagedWorkbook(error);
  }
  const opened = zip;
  return {
    has: (part) => entries.has(part.toLowerCase()),
    async *scan(part, maxBytes, handlers) {
      const entry = entries.get(part.toLowerCase());
      if (!entry) throw damagedWorkbook(`${part} is missing`);
      refuseOversized(entry, maxBytes);
      try {
        yield* parseXml(unpack(opened, entry), handlers);
      } catch (error) {
        throw damagedWorkbook(error);
      }
    },
    close: () => opened.close(),
  };
}

function refuseOversized({ uncompressedSize, compressedSize }: Entry, maxBytes: number): void {
  const plausible = Math.max(HARMLESS_BYTES, compressedSize * MAX_COMPRESSION);
  if (uncompressedSize > Math.min(plausible, maxBytes))
    throw new FileRefused(fault("The workbook is too large once unpacked. Save it as CSV."));
}

async function* unpack(zip: ZipFile, entry: Entry): AsyncGenerator<string> {
  const decoder = new StringDecoder("utf8");
  let checksum = 0;
  for await (const bytes of await zip.openReadStreamPromise(entry)) {
    checksum = crc32(bytes as Buffer, checksum);
    yield decoder.write(bytes as Buffer);
  }
  if (checksum !== entry.crc32) throw new Error("its checksum is wrong");
}

async function* parseXml(xml: AsyncIterable<string>, handlers: XmlHandlers): AsyncGenerator<void> {
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  const parser = new SaxesParser();
  let text = "";
  let depth = 0;
  let charactersInElement = 0;
  parser.on("text", (piece) => (text += piece));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new Error("it is nested too deeply");
    text = "";
    handlers.open?.(localName(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    handlers.close?.(localName(name), text);
    text = "";
    depth -= 1;
    charactersInElement = 0;
  });
  for await (const piece of xml) {
    charactersInElement += piece.length;
    if (charactersInElement > MAX_ELEMENT_CHARACTERS) throw new Error("a cell is too long");
    parser.write(piece);
    yield;
  }
  parser.close();
}
