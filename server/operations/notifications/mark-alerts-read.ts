import { and, lte, max, sql } from "drizzle-orm";
import { z } from "zod";
import { activity, memberships } from "../../../db/schema/accounts";
import { isMember } from "../../accounts/members";
import { db } from "../../platform/database";
import { isAlertOf } from "../../views/alerts";

export const markAlertsReadSchema = z.strictObject({
  upTo: z
    .int({ error: "Give the seq of an alert." })
    .min(0)
    .describe("The `seq` of the newest alert that was seen."),
});

/** The mark never moves back, nor past the newest alert, so one that arrives later is unread. */
export async function markAlertsRead(
  accountId: string,
  userId: string,
  { upTo }: z.output<typeof markAlertsReadSchema>,
): Promise<void> {
  const newestSeen = db()
    .select({ seq: max(activity.seq) })
    .from(activity)
    .where(and(isAlertOf(accountId), lte(activity.seq, upTo)));
  await db()
    .update(memberships)
    .set({ readActivitySeq: sql`greatest(${memberships.readActivitySeq}, ${newestSeen})` })
    .where(isMember(accountId, userId));
}
