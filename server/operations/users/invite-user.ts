import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { findMember } from "../../accounts/members";
import { changeAccount } from "../../billing/change-account";
import { idSchema } from "../../domain/text";
import { sendInvitation } from "./add-user";

export const inviteUserSchema = z.strictObject({ userId: idSchema });

/** For a user whose invitation was lost or has expired, or who was added without one. */
export function inviteUser(
  accountId: string,
  { userId }: z.output<typeof inviteUserSchema>,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, async (change) => {
    const member = await findMember(change.tx, accountId, userId);
    await sendInvitation(change, userId);
    change.record(`Sent ${member.name} an invitation.`);
  });
}
