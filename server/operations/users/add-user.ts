import type { z } from "zod";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import { addMember } from "../../accounts/members";
import { createInvitationLink } from "../../accounts/one-time-links";
import { changeAccount } from "../../billing/change-account";
import { catalog } from "../../platform/catalog";
import type { addUserSchema } from "./add-user.schema";

export async function sendInvitation(change: AccountChange, userId: string): Promise<void> {
  const { tx, account, actor } = change;
  const url = await createInvitationLink(tx, { userId, accountId: account.id });
  change.email([{ userId }], {
    kind: "invitation",
    invitedBy: actor.kind === "user" ? actor.name : catalog().seller.name,
    url,
  });
}

export function addUser(
  accountId: string,
  { invite, ...member }: z.output<typeof addUserSchema>,
  caller: Caller,
): Promise<{ userId: string }> {
  return changeAccount(accountId, caller, async (change) => {
    const userId = await addMember(change, member);
    if (invite) await sendInvitation(change, userId);
    change.record(
      `${invite ? "Invited" : "Added"} ${member.name} as ${member.role === "admin" ? "an administrator" : "a member"}.`,
    );
    return { userId };
  });
}
