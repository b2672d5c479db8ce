import { sql } from "drizzle-orm";
import { beforeEach, expect, test } from "vitest";
import { throttles } from "../../db/schema/users";
import { db } from "../platform/database";
import { countAttempt } from "./throttle";

beforeEach(() => db().delete(throttles));

async function allowedOf(attempts: number, subject: string) {
  const outcomes = await Promise.allSettled(
    Array.from({ length: attempts }, () => countAttempt("signInByEmail", subject)),
  );
  return outcomes.filter(({ status }) => status === "fulfilled").length;
}

test("lets ten of thirty parallel attempts through, and holds no one else back", async () => {
  expect(await allowedOf(30, "one")).toBe(10);
  await expect(countAttempt("signInByEmail", "one")).rejects.toThrow(
    "Too many attempts. Try again in 15 minutes.",
  );
  expect(await allowedOf(1, "another")).toBe(1);
});

test("starts afresh after the window", async () => {
  await allowedOf(11, "one");
  await db()
    .update(throttles)
    .set({ resetsAt: sql`now() - interval '1 second'` });
  expect(await allowedOf(11, "one")).toBe(10);
});
