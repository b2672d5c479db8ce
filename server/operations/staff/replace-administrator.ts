import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { memberships } from "../../../db/schema/accounts";
import { users } from "../../../db/schema/users";
import type { Caller } from "../../accounts/caller";
import { addMember, isMember } from "../../accounts/members";
import { changeAccount } from "../../billing/change-account";
import { invalidField } from "../../domain/refusal";
import { emailSchema, idSchema, nameSchema } from "../../domain/text";
import { sendInvitation } from "../users/add-user";
import { dismissMember } from "../users/remove-user";

export const replaceAdministratorSchema = z.strictObject({
  name: nameSchema,
  email: emailSchema,
  removeUserId: idSchema.optional(),
});

/** For an account whose administrator has left or cannot sign in. The new one may be a member already. */
export function replaceAdministrator(
  accountId: string,
  { name, email, removeUserId }: z.output<typeof replaceAdministratorSchema>,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, async (change) => {
    const { tx } = change;
    const [known] = await tx
      .select({ id: users.id })
      .from(users)
      .innerJoin(memberships, eq(memberships.userId, users.id))
      .where(and(eq(users.email, email), eq(memberships.accountId, accountId)));
    if (known && known.id === removeUserId)
      throw invalidField("email", "That is the administrator who is being replaced.");

    const userId = known?.id ?? (await addMember(change, { name, email, role: "admin" }));
    await tx
      .update(memberships)
      .set({ role: "admin", advanceNotice: true, payments: true, failures: true, cardExpiry: true })
      .where(isMember(accountId, userId));
    await sendInvitation(change, userId);
    change.record(`Made ${name} an administrator.`);
    if (removeUserId) await dismissMember(change, removeUserId);
  });
}
