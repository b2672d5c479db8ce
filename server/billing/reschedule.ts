import { isNotNull, sql } from "drizzle-orm";
import { accounts } from "../../db/schema/accounts";
import { installation } from "../../db/schema/installation";
import { catalog } from "../platform/catalog";
import { db } from "../platform/database";

/**
 * An account's stored due time follows from the catalog's days. When those have changed, every
 * account is made due, and the worker works its time out afresh.
 */
export async function rescheduleIfDaysChanged(): Promise<void> {
  const { days: value } = catalog();
  await db().transaction(async (tx) => {
    const changed = await tx
      .insert(installation)
      .values({ key: "days", value })
      .onConflictDoUpdate({
        target: installation.key,
        set: { value },
        setWhere: sql`${installation.value} <> excluded.value`,
      })
      // `xmax` is zero for an inserted row: a first start has nothing to reschedule.
      .returning({ wasStored: sql<boolean>`xmax <> 0` });
    if (!changed[0]?.wasStored) return;
    const now = sql`coalesce(${accounts.testClock}, ${new Date().toISOString()}::timestamptz)`;
    await tx
      .update(accounts)
      .set({ nextDueAt: sql`least(${accounts.nextDueAt}, ${now})` })
      .where(isNotNull(accounts.nextDueAt));
  });
}
