import PDFDocument from "pdfkit";
import { catalog } from "../platform/catalog";
import { log } from "../platform/log";
import { readLogoFile } from "../platform/logo-file";

const logos = new Map<string, Buffer | null>();

function readImage(source: string): Buffer {
  const base64 = /^data:[^,]*;base64,(.*)$/.exec(source)?.[1];
  return base64 ? Buffer.from(base64, "base64") : readLogoFile(source);
}

function loadLogo(source: string): Buffer | null {
  if (/^https?:/i.test(source)) return null;
  try {
    const image = readImage(source);
    // A damaged image leaves a document unfinishable, so it is tried on a spare one.
    new PDFDocument({ font: "" }).image(image);
    return image;
  } catch (error) {
    log.warn({ err: error }, "Invoices have no logo: seller.logo is not a readable PNG or JPEG");
    return null;
  }
}

/** The catalog's logo, if it is a data URI or a file beside the catalog. A URL is never fetched. */
export function sellerLogo(): Buffer | null {
  const source = catalog().seller.logo;
  if (!source) return null;
  if (!logos.has(source)) logos.set(source, loadLogo(source));
  return logos.get(source) ?? null;
}
