import { lt, sql } from "drizzle-orm";
import { idempotencyKeys } from "../../db/schema/installation";
import { oneTimeTokens, throttles } from "../../db/schema/users";
import { runCheckIfDue } from "../check/daily-check";
import { HOUR_MS } from "../domain/calendar";
import { db } from "../platform/database";
import { foldRevenue } from "../reports/revenue-totals";
import type { Routine } from "./repeat";

/** Every worker runs each of these, at start and then on its interval, so each must be idempotent. */
export const chores: Routine[] = [
  { name: "purge expired rows", everyMs: HOUR_MS, run: purgeExpiredRows },
  { name: "check the books", everyMs: HOUR_MS, run: runCheckIfDue },
  { name: "fold the revenue figures", everyMs: 60_000, run: foldRevenue },
];

export async function purgeExpiredRows(): Promise<void> {
  await db()
    .delete(idempotencyKeys)
    .where(lt(idempotencyKeys.createdAt, sql`now() - interval '7 days'`));
  await db()
    .delete(oneTimeTokens)
    .where(lt(oneTimeTokens.expiresAt, sql`now()`));
  await db()
    .delete(throttles)
    .where(lt(throttles.resetsAt, sql`now()`));
}
