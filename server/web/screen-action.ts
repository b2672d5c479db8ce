import { Refusal } from "../domain/refusal";
import { readText } from "../platform/read-body";
import { settings } from "../platform/settings";

/** How React spells the plain values that JSON lacks, and text that starts with a dollar sign. */
const PLAIN_VALUE = /^\$(\$|D|(undefined|NaN|-?Infinity|-0)$)/;
/** An object that the arguments hold twice is sent once, and then as the path to it. */
const REPEATED_OBJECT = /^\$0:/;

/** Throws a refusal for a server action that Next.js would answer with a 500. */
export async function screenAction(request: Request): Promise<void> {
  const { method, headers } = request;
  if (method !== "POST") return;
  if (headers.get("content-type")?.startsWith("multipart/form-data"))
    throw new Refusal("invalid_request", "Pages take no multipart body.");
  if (!headers.has("next-action")) return;
  if (!isFromOwnPage(headers))
    throw new Refusal("forbidden", "The request's Origin is neither PERSEAT_URL nor its Host.");
  if (!isArgumentList(await readText(request)))
    throw new Refusal("invalid_request", "The body is not a list of arguments.");
}

/**
 * The host that Next.js compares with the Origin header. A reverse proxy may have replaced Host
 * with the address that it forwards to.
 */
export function hostAskedFor(headers: Headers): string {
  const { origin, host } = new URL(settings().publicUrl);
  if (headers.get("origin") === origin) return host;
  return (headers.get("x-forwarded-host") ?? headers.get("host") ?? "").split(",")[0]!.trim();
}

function isFromOwnPage(headers: Headers): boolean {
  const origin = headers.get("origin");
  return !origin || (URL.canParse(origin) && new URL(origin).host === hostAskedFor(headers));
}

function isArgumentList(body: string): boolean {
  const tokens: string[] = [];
  try {
    const list: unknown = JSON.parse(body, (_key, value: unknown) => {
      if (typeof value === "string" && value.startsWith("$")) tokens.push(value);
      return value;
    });
    return (
      Array.isArray(list) &&
      tokens.every((token) => PLAIN_VALUE.test(token) || leadsToObject(token, list))
    );
  } catch {
    return false;
  }
}

function leadsToObject(token: string, list: unknown[]): boolean {
  const steps = token.split(":").slice(1);
  const target = steps.reduce<unknown>((parent, key) => Object(parent)[key], list);
  return REPEATED_OBJECT.test(token) && typeof target === "object";
}
