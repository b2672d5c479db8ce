import { type ActionResult, failure, UNEXPECTED } from "@/server/web/action-result";

export const CONNECTION_LOST = failure(
  "connection_lost",
  "The connection was lost. Check it and try again: nothing will be done twice.",
);

/** Calls one of our own route handlers, and answers as an action does. Never rejects. */
export async function requestJson<Data>(
  url: string,
  init?: RequestInit,
): Promise<ActionResult<Data>> {
  try {
    const response = await fetch(url, init);
    const body = await response.json();
    if (response.ok) return { ok: true, data: body };
    return body?.ok === false ? body : UNEXPECTED;
  } catch (error) {
    return error instanceof TypeError ? CONNECTION_LOST : UNEXPECTED;
  }
}

/** For TanStack Query. The error's message is fit to show, and its cause is the `Failure`. */
export async function fetchJson<Data>(url: string, init?: RequestInit): Promise<Data> {
  const result = await requestJson<Data>(url, init);
  if (!result.ok) throw new Error(result.message, { cause: result });
  return result.data;
}
