import type { IdempotencyKey } from "../accounts/caller";
import { invalidField } from "../domain/refusal";
import { sha256 } from "../platform/ids";

export const IDEMPOTENCY_HEADER = "Idempotency-Key";

const VALID_KEY = /^[\x20-\x7e]{1,255}$/;

/** `asked` is all that makes the request what it is. The order of its keys does not count. */
export function readIdempotencyKey(headers: Headers, asked: object): IdempotencyKey | undefined {
  const key = headers.get(IDEMPOTENCY_HEADER);
  if (key === null) return undefined;
  if (!VALID_KEY.test(key)) {
    const message = `${IDEMPOTENCY_HEADER} must be 1 to 255 printable ASCII characters.`;
    throw invalidField(IDEMPOTENCY_HEADER, message);
  }
  return { scope: "api", key, fingerprint: sha256(JSON.stringify(asked, withSortedKeys)) };
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
