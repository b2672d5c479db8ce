import { expect, test } from "vitest";
import { hashPassword, verifyPassword } from "./passwords";

test("a hash is salted, and matches its password however the accents were typed", async () => {
  const [hash, again] = await Promise.all([
    hashPassword("caf\u00e9 noir"),
    hashPassword("caf\u00e9 noir"),
  ]);
  expect(hash).not.toBe(again);
  expect(await verifyPassword("cafe\u0301 noir", hash)).toBe(true);
  expect(await verifyPassword("cafe noir", hash)).toBe(false);
});
