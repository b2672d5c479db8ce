import { expect, test } from "vitest";
import { idempotencyKeys } from "../../db/schema/installation";
import { oneTimeTokens, throttles, users } from "../../db/schema/users";
import { db } from "../platform/database";
import { purgeExpiredRows } from "./chores";

const hoursFromNow = (hours: number) => new Date(Date.now() + hours * 3_600_000);

test("the purge removes what has expired and nothing else", async () => {
  await db().insert(users).values({ id: "usr_1", email: "ann@acme.example", name: "Ann" });
  for (const [key, hours] of [
    ["expired", -1],
    ["current", 1],
  ] as const) {
    const at = hoursFromNow(hours);
    const createdAt = hoursFromNow(hours - 7 * 24);
    await db().insert(idempotencyKeys).values({ scope: "api", key, fingerprint: "", createdAt });
    await db()
      .insert(oneTimeTokens)
      .values({ hash: key, purpose: "sign_in", userId: "usr_1", expiresAt: at });
    await db().insert(throttles).values({ key, count: 1, resetsAt: at });
  }

  await purgeExpiredRows();

  expect(await db().select().from(idempotencyKeys)).toMatchObject([{ key: "current" }]);
  expect(await db().select().from(oneTimeTokens)).toMatchObject([{ hash: "current" }]);
  expect(await db().select().from(throttles)).toMatchObject([{ key: "current" }]);
});
