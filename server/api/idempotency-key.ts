import { createHmac } from "node:crypto";
import type { IdempotencyKey } from "../accounts/caller";
import { invalidField } from "../domain/refusal";
import { settings } from "../platform/settings";

export const IDEMPOTENCY_HEADER = "Idempotency-Key";

const VALID_KEY = /^[\x20-\x7e]{1,255}$/;

/** `asked` and `file` are all that makes the request what it is. The order of keys does not count. */
export function readIdempotencyKey(
  headers: Headers,
  asked: object,
  file: Buffer,
): IdempotencyKey | undefined {
  const key = headers.get(IDEMPOTENCY_HEADER);
  if (key === null) return undefined;
  if (!VALID_KEY.test(key)) {
    const message = `${IDEMPOTENCY_HEADER} must be 1 to 255 printable ASCII characters.`;
    throw invalidField(IDEMPOTENCY_HEADER, message);
  }
  // Keyed, so that the text of an SMS cannot be guessed from what is stored.
  const hash = createHmac("sha256", settings().secret ?? "")
    .update(JSON.stringify(asked, withSortedKeys))
    .update(file);
  return { scope: "api", key, fingerprint: hash.digest("hex") };
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
