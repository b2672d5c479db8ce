import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { memberships } from "../../../db/schema/accounts";
import { seatAssignments } from "../../../db/schema/subscriptions";
import { oneTimeTokens } from "../../../db/schema/users";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import {
  findMember,
  hasFailureRecipient,
  isMember,
  requireAnAdministrator,
} from "../../accounts/members";
import { changeAccount } from "../../billing/change-account";
import { idSchema } from "../../domain/text";
import { freeSeats } from "../../subscriptions/assignments";

export const removeUserSchema = z.strictObject({ userId: idSchema });

export async function dismissMember(change: AccountChange, userId: string): Promise<void> {
  const { tx, account } = change;
  const member = await findMember(tx, account.id, userId);
  await freeSeats(change, eq(seatAssignments.userId, userId));
  await tx.delete(memberships).where(isMember(account.id, userId));
  await tx
    .delete(oneTimeTokens)
    .where(and(eq(oneTimeTokens.userId, userId), eq(oneTimeTokens.accountId, account.id)));
  await requireAnAdministrator(change);
  change.record(`Removed ${member.name} from the account.`);

  if (!member.failures || (await hasFailureRecipient(change))) return;
  await tx
    .update(memberships)
    .set({ failures: true })
    .where(and(eq(memberships.accountId, account.id), eq(memberships.role, "admin")));
  change.record("The administrators now receive payment failure notices, as no one else did.");
}

/** Frees the user's seats and ends their access at once. */
export function removeUser(
  accountId: string,
  { userId }: z.output<typeof removeUserSchema>,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, (change) => dismissMember(change, userId));
}
