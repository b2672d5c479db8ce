import { and, desc, eq, lt } from "drizzle-orm";
import { type Activity, activity } from "../../db/schema/accounts";
import { invoices } from "../../db/schema/invoices";
import { db } from "../platform/database";
import { cutPage, type Page, parseCursor } from "./list-position";

const PAGE_SIZE = 50;

export type ActivityEntry = Pick<Activity, "seq" | "at" | "actor" | "summary"> & {
  invoice: { id: string; number: string } | null;
};

/** Newest first. */
export async function listActivity(
  accountId: string,
  cursor: unknown,
  size = PAGE_SIZE,
): Promise<Page<ActivityEntry>> {
  const before = parseCursor(cursor);
  const { seq, at, actor, summary } = activity;
  const rows = await db()
    .select({ seq, at, actor, summary, invoice: { id: invoices.id, number: invoices.number } })
    .from(activity)
    .leftJoin(invoices, eq(invoices.id, activity.invoiceId))
    .where(and(eq(activity.accountId, accountId), before ? lt(seq, before) : undefined))
    .orderBy(desc(seq))
    .limit(size + 1);
  return cutPage(rows, size);
}
