import { z } from "zod";
import { memberships } from "../../../db/schema/accounts";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import { findMember, hasFailureRecipient, isMember } from "../../accounts/members";
import { changeAccount } from "../../billing/change-account";
import { NOTIFICATION_KINDS } from "../../domain/messages";
import { Refusal } from "../../domain/refusal";
import { idSchema } from "../../domain/text";

export const notificationChoicesSchema = z.strictObject({
  advanceNotice: z.boolean(),
  payments: z.boolean(),
  failures: z.boolean(),
  cardExpiry: z.boolean(),
});

export const setNotificationsSchema = z.strictObject({
  users: z
    .array(notificationChoicesSchema.extend({ userId: idSchema }))
    .max(1_000, "Save at most 1,000 users at a time."),
});

type Input = z.output<typeof setNotificationsSchema>;

/** Users left out keep their choices. */
export async function applyNotifications(change: AccountChange, { users }: Input): Promise<void> {
  const { tx, account } = change;
  const hadRecipient = await hasFailureRecipient(change);
  for (const { userId, ...choices } of users) {
    const member = await findMember(tx, account.id, userId);
    if (NOTIFICATION_KINDS.every((kind) => member[kind] === choices[kind])) continue;
    await tx.update(memberships).set(choices).where(isMember(account.id, userId));
    change.record(`Changed which notifications ${member.name} receives.`);
  }
  // Before the first purchase there may be none yet: its buyer will be the first.
  if ((hadRecipient || account.firstPurchaseAt) && !(await hasFailureRecipient(change))) {
    throw new Refusal(
      "last_failure_recipient",
      "At least one user must receive the Payment failure notice.",
    );
  }
}

export function setNotifications(accountId: string, input: Input, caller: Caller): Promise<void> {
  return changeAccount(accountId, caller, (change) => applyNotifications(change, input));
}
