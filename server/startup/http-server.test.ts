import { once } from "node:events";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { freePort } from "./free-port";
import { forwardedFor, listen, ownOrigin } from "./http-server";

let port: number;

beforeEach(async () => {
  port = await freePort();
  vi.stubEnv("PORT", String(port));
});
afterEach(() => vi.unstubAllEnvs());

test("a busy port is named", async () => {
  onTestFinished((await listen()).close);
  await expect(listen()).rejects.toThrow(`Port ${port} is already in use.`);
});

test("a request waits for start-up, and is still answered after the order to stop", async () => {
  const http = await listen();
  const response = fetch(`http://127.0.0.1:${port}`);
  await once(http.server, "request");

  const closed = http.close();
  http.answerWith(async (_request, reply) => void reply.end("done"));

  expect(await (await response).text()).toBe("done");
  await closed;
  await expect(fetch(`http://127.0.0.1:${port}`)).rejects.toThrow();
});

test("only a proxy on a private network is believed about the client's address", () => {
  expect(forwardedFor("10.0.0.2", "203.0.113.7")).toBe("203.0.113.7");
  expect(forwardedFor("10.0.0.2", undefined)).toBe("10.0.0.2");
  expect(forwardedFor("198.51.100.4", "203.0.113.7")).toBe("198.51.100.4");
});

test.each([
  ["0.0.0.0", "IPv4", "http://127.0.0.1:3000"],
  ["10.0.0.5", "IPv4", "http://10.0.0.5:3000"],
  ["::", "IPv6", "http://[::1]:3000"],
])("a server that is bound to %s reaches itself", (address, family, origin) => {
  expect(ownOrigin({ address: () => ({ address, family, port: 3000 }) })).toBe(origin);
});
