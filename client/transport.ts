import type { Payment, Problem } from "./generated";

export type ClientOptions = {
  /** Where Perseat runs, such as `https://billing.vendor.example`. */
  url: string;
  apiKey: string;
  /** Further tries after a broken connection or a 502, 503 or 504. The default is 2. */
  retries?: number;
  fetch?: (request: Request) => Promise<Response>;
};

export type RequestOptions = {
  /** Left out, each call gets a key of its own, so that the client's retries are safe. */
  idempotencyKey?: string;
  /** The id of the administrator on whose behalf the key acts. */
  actingUser?: string;
  signal?: AbortSignal;
};

/** A pending payment settles by itself. Follow it with `getPayment`, or wait for a webhook. */
export type Paid<Result> = { pending: false; result: Result } | { pending: true; payment: Payment };

type Call = {
  method: string;
  /** Segments, each of which is escaped. */
  path: string[];
  query?: Record<string, string | number | boolean | undefined>;
  body?: object;
  file?: Blob;
  options?: RequestOptions;
};

/** Perseat said no. */
export class PerseatError extends Error {
  override readonly name = "PerseatError";
  readonly status: number;
  readonly code: string;

  constructor(readonly problem: Problem) {
    super(problem.detail);
    this.status = problem.status;
    this.code = problem.code;
  }
}

const RETRY_STATUSES = [502, 503, 504];
const FIRST_RETRY_MS = 200;

export class Transport {
  readonly #options: ClientOptions;

  constructor(options: ClientOptions) {
    if (!options.url) throw new TypeError("The Perseat client needs a url.");
    if (!options.apiKey) throw new TypeError("The Perseat client needs an apiKey.");
    this.#options = options;
  }

  protected async json<Answer>(call: Call): Promise<Answer> {
    return (await this.#send(call)).json() as Promise<Answer>;
  }

  protected async paid<Result>(call: Call): Promise<Paid<Result>> {
    const response = await this.#send(call);
    return response.status === 202
      ? { pending: true, payment: (await response.json()) as Payment }
      : { pending: false, result: (await response.json()) as Result };
  }

  protected async file(call: Call): Promise<Blob> {
    return (await this.#send(call)).blob();
  }

  async #send(call: Call): Promise<Response> {
    const { retries = 2, fetch: send = fetch } = this.#options;
    const request = this.#build(call);
    for (let tries = 0; ; tries++) {
      const isLast = tries >= retries;
      const response = await send(request.clone()).catch((error: unknown) => {
        if (isLast || request.signal.aborted) throw error;
      });
      if (response?.ok) return response;
      if (response && (isLast || !RETRY_STATUSES.includes(response.status)))
        throw new PerseatError(await readProblem(response));
      await response?.body?.cancel();
      await new Promise((resolve) => setTimeout(resolve, FIRST_RETRY_MS * 2 ** tries));
    }
  }

  #build({ method, path, query = {}, body, file, options = {} }: Call): Request {
    const base = this.#options.url.replace(/\/$/, "");
    const url = new URL(`${base}/api/v1/${path.map(escapeSegment).join("/")}`);
    for (const [name, value] of Object.entries(query)) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    const headers = new Headers({ authorization: `Bearer ${this.#options.apiKey}` });
    if (body) headers.set("content-type", "application/json");
    if (options.actingUser !== undefined) headers.set("perseat-acting-user", options.actingUser);
    if (method !== "GET")
      headers.set("idempotency-key", options.idempotencyKey ?? crypto.randomUUID());
    return new Request(url, {
      method,
      headers,
      body: file ?? JSON.stringify(body),
      signal: options.signal,
    });
  }
}

/** A URL would fold these segments away, and turn a call about a user into one about the account. */
function escapeSegment(segment: string): string {
  if (!segment || segment === "." || segment === "..")
    throw new TypeError(`${JSON.stringify(segment)} is not an id.`);
  return encodeURIComponent(segment);
}

/** A proxy in front of Perseat answers in its own way. */
async function readProblem(response: Response): Promise<Problem> {
  if (response.headers.get("content-type")?.startsWith("application/problem+json"))
    return response.json() as Promise<Problem>;
  const { status, statusText: title } = response;
  const detail = `The server answered ${status}, and not with a problem document.`;
  return { type: "about:blank", title, status, code: "unexpected_answer", detail };
}
