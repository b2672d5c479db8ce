import { NextRequest } from "next/server";
import { afterEach, expect, test, vi } from "vitest";
import { proxy } from "../../proxy";

afterEach(() => void vi.unstubAllEnvs());

function post(body, headers = {}) {
  return proxy(
    new NextRequest("http://localhost:3000/sign-in", {
      method: "POST",
      body,
      headers: { host: "localhost:3000", "next-action": "an-id", ...headers },
    }),
  );
}

async function answerTo(body, headers = {}) {
  const response = await post(body, headers);
  return response.ok ? "passed" : `${response.status} ${await response.text()}`;
}

test.each([
  '[{"input":{"name":"$$5 Store"},"key":"k","accountId":"$undefined"}]',
  '[{"input":{"seats":"$NaN","until":"$D2027-01-31T10:00:00.000Z"}}]',
  '[{"input":{"first":{},"second":"$0:0:input:first"}}]',
])("arguments as React sends them reach the action: %s", async (body) => {
  expect(await answerTo(body)).toBe("passed");
});

test.each(["", "[{", "null", '["$1"]', '["$0:x:y"]', '["$nabc"]', '[{"key":"$@1"}]'])(
  "a body that React could not decode is a 400: %j",
  async (body) => {
    expect(await answerTo(body)).toBe("400 The body is not a list of arguments.");
  },
);

test("a body of over 1 MB that declares no length is a 413", async () => {
  expect(await answerTo(`[${" ".repeat(1024 * 1024)}]`)).toBe("413 The body may be at most 1 MB.");
});

test("a multipart body is a 400", async () => {
  expect(await answerTo("cut", { "content-type": "multipart/form-data; boundary=x" })).toBe(
    "400 Pages take no multipart body.",
  );
});

test.each(["https://other.example", "null", "nonsense"])(
  "an action from the origin %s is a 403",
  async (origin) => {
    expect(await answerTo("[]", { origin })).toMatch(/^403 The request's Origin is neither/);
  },
);

test("an action passes from the host asked for, or the public URL behind a proxy that hides it", async () => {
  vi.stubEnv("PERSEAT_URL", "https://billing.example.com");
  expect(await answerTo("[]", { origin: "http://localhost:3000" })).toBe("passed");
  const { headers } = await post("[]", { origin: "https://billing.example.com" });
  expect(headers.get("x-middleware-request-x-forwarded-host")).toBe("billing.example.com");
});
