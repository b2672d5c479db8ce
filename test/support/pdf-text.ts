import { extractText } from "unpdf";

/** The text of each page, as a PDF reader extracts it. */
export async function pdfPages(pdf: Uint8Array | ArrayBuffer): Promise<string[]> {
  // The reader takes over the memory that it is given, so it gets a copy.
  const { text } = await extractText(new Uint8Array(pdf).slice());
  return text;
}

/** All the text, with each run of spaces and line breaks as one space. */
export async function pdfText(pdf: Uint8Array | ArrayBuffer): Promise<string> {
  return (await pdfPages(pdf)).join(" ").replace(/\s+/g, " ");
}
