import { LIMITS } from "./limits";
import { invalidField, Refusal } from "./refusal";

/** `start` is matched against the first bytes, read as Latin-1. */
export const CERTIFICATE_TYPES = [
  // Some scanners put a byte-order mark or a blank line before a PDF's header.
  { contentType: "application/pdf", extensions: ["pdf"], start: /^(\xef\xbb\xbf)?\s*%PDF-/ },
  { contentType: "image/png", extensions: ["png"], start: /^\x89PNG\r\n\x1a\n/ },
  { contentType: "image/jpeg", extensions: ["jpg", "jpeg"], start: /^\xff\xd8\xff/ },
];

export const CERTIFICATE_LIMIT = `${LIMITS.certificateBytes / 1024 / 1024} MB`;

const MAX_NAME_CHARACTERS = 100;

export function certificateTooLarge(): Refusal {
  return new Refusal("too_large", `The file is too large. The limit is ${CERTIFICATE_LIMIT}.`);
}

/** The name without folders or invisible characters, ending in an extension that is true. */
function safeName(given: string, extensions: string[]): string {
  const name = given
    .replace(/^.*[/\\]/s, "")
    .replace(/[\p{C}"]/gu, "")
    .trim();
  const ending = name.split(".").at(-1)!;
  const isTrue = name.includes(".") && extensions.includes(ending.toLowerCase());
  const stem = isTrue ? name.slice(0, -ending.length - 1) : name;
  const shortStem = [...stem].slice(0, MAX_NAME_CHARACTERS).join("");
  return `${shortStem || "certificate"}.${isTrue ? ending : extensions[0]}`;
}

/** Judges a file by its content. What the sender calls it decides nothing. */
export function inspectCertificate(
  givenName: string,
  content: Uint8Array,
): { filename: string; contentType: string } {
  if (content.length > LIMITS.certificateBytes) throw certificateTooLarge();
  if (content.length === 0) throw invalidField("file", "The file is empty.");
  const head = String.fromCharCode(...content.subarray(0, 32));
  const type = CERTIFICATE_TYPES.find(({ start }) => start.test(head));
  if (!type)
    throw invalidField("file", "This type of file is not accepted. Choose a PDF, PNG or JPEG.");
  return { filename: safeName(givenName, type.extensions), contentType: type.contentType };
}
