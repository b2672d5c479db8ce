import { expect, test, vi } from "vitest";
import { clientAddress, requestOrigin } from "./request-source";

test.each([
  ["http://localhost:3000", "127.0.0.1:3000", "http://127.0.0.1:3000"],
  ["http://localhost:3000", "localhost.other.example", "http://localhost:3000"],
  ["https://billing.vendor.example", "127.0.0.1:3000", "https://billing.vendor.example"],
])("at %s, a request to %s gets links to %s", (publicUrl, host, expected) => {
  vi.stubEnv("PERSEAT_URL", publicUrl);
  expect(requestOrigin(new Headers({ host }))).toBe(expected);
});

test("takes the client's address from the nearest proxy, not from the client", () => {
  expect(clientAddress(new Headers({ "x-forwarded-for": "192.0.2.1, 203.0.113.9" }))).toBe(
    "203.0.113.9",
  );
});
