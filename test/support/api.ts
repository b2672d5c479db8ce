import { beforeEach, expect, vi } from "vitest";
import { Perseat } from "../../client";
import { handleApiRequest } from "../../server/api/handle-request";
import { connectProviders } from "../../server/startup/connect-providers";
import { type AccountOptions, TestAccount } from "../../testing/test-account";

connectProviders();

const API_KEY = "a-key-for-api-tests";

beforeEach(() => {
  vi.unstubAllEnvs();
  vi.stubEnv("PERSEAT_API_KEY", API_KEY);
});

/** The typed client, joined to the API without a socket. */
export const perseat = new Perseat({
  url: "http://localhost",
  apiKey: API_KEY,
  retries: 0,
  fetch: handleApiRequest,
});

export const createAccount = (options?: AccountOptions) => TestAccount.create(perseat, options);

/** Any request: `api("POST /accounts", body)`. Text, bytes and streams are sent as they are. */
export async function api(route: string, body?: unknown, headers: Record<string, string> = {}) {
  const [method, path] = route.split(" ");
  const isRaw =
    typeof body === "string" || body instanceof Uint8Array || body instanceof ReadableStream;
  const response = await handleApiRequest(
    new Request(`http://localhost/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${API_KEY}`, ...headers },
      body: isRaw ? body : JSON.stringify(body),
      duplex: "half",
    } as RequestInit),
  );
  const isJson = response.headers.get("content-type")?.includes("json");
  const answer: any = isJson ? await response.json() : Buffer.from(await response.arrayBuffer());
  return { status: response.status, headers: response.headers, body: answer };
}

export function expectProblem(
  answer: Awaited<ReturnType<typeof api>>,
  status: number,
  code: string,
) {
  expect(answer).toMatchObject({ status, body: { status, code, detail: expect.any(String) } });
  expect(answer.headers.get("content-type")).toBe("application/problem+json");
}
