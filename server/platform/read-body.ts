import { LIMITS } from "../domain/limits";
import { Refusal } from "../domain/refusal";

const MAX_DISCARDED_BYTES = 64 * 1024 * 1024;

export function bodyTooLarge(limit: number): Refusal {
  return new Refusal("too_large", `The body may be at most ${limit / 1024 / 1024} MB.`);
}

/** Refuses on the declared length where there is one, and else as soon as the limit is passed. */
export async function readBytes(request: Request, limit: number): Promise<Buffer> {
  if (Number(request.headers.get("content-length")) > limit) throw bodyTooLarge(limit);

  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  for (let size = 0; reader;) {
    const { done, value } = await reader.read().catch(() => {
      throw new Refusal("invalid_request", "The body was cut off.");
    });
    if (done) break;
    size += value.byteLength;
    if (size > limit) {
      discardRest(reader).catch(() => {});
      throw bodyTooLarge(limit);
    }
    chunks.push(value);
  }
  return Buffer.concat(chunks);
}

/** A body left half read would stall the next request on the same connection. */
async function discardRest(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
  for (let size = 0; size < MAX_DISCARDED_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return;
    size += value.byteLength;
  }
  await reader.cancel();
}

export async function readText(request: Request): Promise<string> {
  const bytes = await readBytes(request, LIMITS.jsonBytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal("invalid_request", "The body is not valid UTF-8.");
  }
}

/** No body reads as an empty object. */
export async function readJsonObject(request: Request): Promise<Record<string, unknown>> {
  const text = await readText(request);
  if (text.trim() === "") return {};
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Refusal("invalid_request", "The body is not valid JSON.");
  }
  if (typeof json !== "object" || json === null || Array.isArray(json))
    throw new Refusal("invalid_request", "The body must be a JSON object.");
  return json as Record<string, unknown>;
}
