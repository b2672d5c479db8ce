import { and, eq, or } from "drizzle-orm";
import { memberships } from "../../db/schema/accounts";
import { users } from "../../db/schema/users";
import { NOTIFICATION_KINDS, type NotificationKind } from "../domain/messages";
import { db } from "../platform/database";

export type Recipient = { userId: string; name: string; email: string } & Record<
  NotificationKind,
  boolean
>;

/** The users who receive at least one kind of notification, oldest first. */
export function listRecipients(accountId: string): Promise<Recipient[]> {
  const { userId, name, advanceNotice, payments, failures, cardExpiry } = memberships;
  const receivesAny = or(...NOTIFICATION_KINDS.map((kind) => eq(memberships[kind], true)));
  return db()
    .select({ userId, name, email: users.email, advanceNotice, payments, failures, cardExpiry })
    .from(memberships)
    .innerJoin(users, eq(users.id, userId))
    .where(and(eq(memberships.accountId, accountId), receivesAny))
    .orderBy(memberships.seq);
}
