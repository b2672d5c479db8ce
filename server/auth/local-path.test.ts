import { expect, test } from "vitest";
import { localPath } from "./local-path";

test("keeps a page of ours with its query", () => {
  expect(localPath("/accounts/a/billing/transactions?type=sms")).toBe(
    "/accounts/a/billing/transactions?type=sms",
  );
});

test.each([
  "https://other.example",
  "//other.example",
  "/\\other.example",
  "/\t/other.example",
  "/.//other.example",
  "/a/..//other.example",
  "javascript:alert(1)",
  "//",
  "",
  undefined,
])("does not lead to %j", (candidate) => expect(localPath(candidate)).toBeNull());
