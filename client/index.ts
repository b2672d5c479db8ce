import { Webhook } from "standardwebhooks";
import type { WebhookEvent } from "./generated";

export * from "./generated";
export { type ClientOptions, type Paid, PerseatError, type RequestOptions } from "./transport";

/**
 * Throws unless Perseat signed this very body within the last five minutes.
 * Pass the body as it arrived: parsing it and writing it out again breaks the signature.
 */
export function verifyWebhook(
  body: string | Uint8Array,
  headers: Headers | Record<string, string | string[] | undefined>,
  secret: string,
): WebhookEvent {
  const plain = headers instanceof Headers ? Object.fromEntries(headers) : headers;
  return new Webhook(secret).verify(body, plain as Record<string, string>) as WebhookEvent;
}

/** Every item of a list, a page at a time: `paginate((cursor) => perseat.listAccounts({ cursor }))`. */
export async function* paginate<Item>(
  list: (cursor: string | undefined) => Promise<{ data: Item[]; nextCursor: string | null }>,
): AsyncGenerator<Item> {
  let cursor: string | undefined;
  do {
    const page = await list(cursor);
    yield* page.data;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}
