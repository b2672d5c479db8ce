import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { screened } from "./screen-request";

const server = createServer(
  screened(async ({ headers }, response) => void response.end(`passed ${Object.keys(headers)}`)),
);

beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => void server.close());

/** Sends the headers and none of the body. */
async function ask(path: string, headers = {}) {
  const { port } = server.address() as AddressInfo;
  const sent = request({ host: "127.0.0.1", port, path, method: "POST", headers });
  sent.flushHeaders();
  const [response] = await once(sent, "response");
  const answer = `${response.statusCode} ${await text(response)}`;
  sent.destroy();
  return answer;
}

const MEGABYTE = 1024 * 1024;

test("a server action's body of over 1 MB is refused before any of it arrives", async () => {
  const declaring = (path, length) => ask(path, { "content-length": length });
  expect(await declaring("/sign-in", MEGABYTE + 1)).toBe("413 The body may be at most 1 MB.");
  expect(await declaring("/sign-in", MEGABYTE)).toContain("passed");
  expect(await declaring("/api/staff/import", MEGABYTE + 1)).toContain("passed");
});

test("a path with a NUL is not found, while a search for one is the page's to answer", async () => {
  expect(await ask("/staff/invoices/a%00b")).toBe("404 That page was not found.");
  expect(await ask("/staff?search=a%00b")).toContain("passed");
});

test("the build's preview key never reaches Next.js", async () => {
  expect(await ask("/", { "x-prerender-revalidate": "key" })).toMatch(
    /^200 passed (?!.*prerender)/,
  );
});
