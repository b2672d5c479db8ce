import { and, desc, eq, type SQL, sql } from "drizzle-orm";
import { activity, type Membership } from "../../db/schema/accounts";
import { db } from "../platform/database";

const NEWEST_ALERTS = 20;

export type Alert = {
  seq: number;
  at: string;
  summary: string;
  invoiceId: string | null;
  unread: boolean;
};

export function isAlertOf(accountId: string): SQL | undefined {
  // Not a parameter, so that a prepared statement can use the partial index.
  return and(eq(activity.accountId, accountId), sql`${activity.alert}`);
}

/** What the Notification center shows this user, newest first. */
export async function listAlerts({ accountId, readActivitySeq }: Membership): Promise<Alert[]> {
  const { seq, at, summary, invoiceId } = activity;
  const rows = await db()
    .select({ seq, at, summary, invoiceId })
    .from(activity)
    .where(isAlertOf(accountId))
    .orderBy(desc(seq))
    .limit(NEWEST_ALERTS);
  return rows.map((row) => ({
    ...row,
    at: row.at.toISOString(),
    unread: row.seq > readActivitySeq,
  }));
}
