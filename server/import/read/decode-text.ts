import { createReadStream } from "node:fs";
import iconv from "iconv-lite";
import { fault, FileRefused, quoted } from "../faults";

const BYTE_ORDER_MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
  ["efbbbf", "utf-8"],
] as const;

// How other code pages look as Windows-1252: a word of accented letters alone (Cyrillic, Greek),
// or a capital or a sign inside a word (Mac, DOS, Polish).
const MISREAD = /[À-ÿ]{4}|[a-z][ŠŒŽŸÀ-ÖØ-Þ‚ƒ]|[a-z][„†‡ˆ‰˜¡-¨¬¯±³¶¸¹¼-¿÷][a-z]/;

/** The file's text in pieces. Bytes that the encoding lacks become U+FFFD. */
export async function* decodeText(file: string, encoding: string): AsyncGenerator<string> {
  if (!iconv.encodingExists(encoding)) {
    const message = `${quoted(encoding)} is not a known encoding, such as utf-8 or windows-1250.`;
    throw new FileRefused(fault(message));
  }
  const decoder = iconv.getDecoder(encoding);
  for await (const bytes of createReadStream(file)) yield decoder.write(bytes as Buffer);
  yield decoder.end() ?? "";
}

export async function detectEncoding(file: string, head: Buffer): Promise<string> {
  const start = head.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  return marked ?? unmarkedUtf16(head) ?? ((await isWestern(file)) ? "windows-1252" : "utf-8");
}

/** Headings are ASCII, so in UTF-16 every second byte of them is zero. */
function unmarkedUtf16(head: Buffer): string | null {
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= head.length / 8) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

/**
 * True for stray bytes above ASCII, in a file that has no UTF-8 characters and reads well as
 * Windows-1252. Any other such file is left to fail at the first cell that UTF-8 cannot decode.
 */
async function isWestern(file: string): Promise<boolean> {
  let strayBytes = false;
  for await (const text of decodeText(file, "utf-8")) {
    if (/[\u0080-\ufffc]/.test(text)) return false;
    strayBytes ||= text.includes("\ufffd");
  }
  if (!strayBytes) return false;
  for await (const text of decodeText(file, "windows-1252")) if (MISREAD.test(text)) return false;
  return true;
}
