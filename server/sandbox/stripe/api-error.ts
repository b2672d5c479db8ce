import type { Kinds, Store } from "./records";

type Detail = { type?: string; code?: string; param?: string };

/** A request that Stripe turns down. It changes nothing, and uses up no idempotency key. */
export class ApiError extends Error {
  constructor(
    message: string,
    private readonly detail: Detail = {},
    private readonly status = 400,
  ) {
    super(message);
  }

  toResponse(): Response {
    const error = { type: "invalid_request_error", message: this.message, ...this.detail };
    return Response.json({ error }, { status: this.status });
  }
}

export async function answeringErrors(work: () => Promise<Response>): Promise<Response> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ApiError) return error.toResponse();
    throw error;
  }
}

/** `param` names the parameter that held the id, if it was not in the path. */
export async function find<Kind extends keyof Kinds>(
  store: Store,
  kind: Kind,
  id: string,
  param?: string,
): Promise<Kinds[Kind]> {
  const record = /^\w+$/.test(id) ? await store.get(kind, id) : null;
  if (record) return record;
  const detail = { code: "resource_missing", param: param ?? "id" };
  throw new ApiError(`No such ${kind}: '${id}'`, detail, param ? 400 : 404);
}
