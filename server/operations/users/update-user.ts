import { and, eq, ne } from "drizzle-orm";
import { z } from "zod";
import { memberships } from "../../../db/schema/accounts";
import type { Caller } from "../../accounts/caller";
import {
  externalIdTaken,
  findMember,
  isMember,
  requireAnAdministrator,
} from "../../accounts/members";
import { changeAccount } from "../../billing/change-account";
import { externalIdSchema, roleSchema } from "../../domain/inputs";
import { idSchema, nameSchema } from "../../domain/text";

/** There is no `email`: only its owner changes a sign-in address. */
export const updateUserSchema = z.strictObject({
  userId: idSchema,
  name: nameSchema.optional(),
  role: roleSchema.optional(),
  externalId: externalIdSchema.nullish(),
});

export function updateUser(
  accountId: string,
  { userId, ...update }: z.output<typeof updateUserSchema>,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, async (change) => {
    const { tx } = change;
    const before = await findMember(tx, accountId, userId);
    const { name = before.name, role = before.role, externalId = before.externalId } = update;

    const others = and(eq(memberships.accountId, accountId), ne(memberships.userId, userId));
    if (
      externalId &&
      (await tx.$count(memberships, and(others, eq(memberships.externalId, externalId)))) > 0
    )
      throw externalIdTaken();
    await tx.update(memberships).set({ name, role, externalId }).where(isMember(accountId, userId));
    await requireAnAdministrator(change);

    if (name !== before.name) change.record(`Renamed ${before.name} to ${name}.`);
    if (role !== before.role)
      change.record(`Made ${name} ${role === "admin" ? "an administrator" : "a member"}.`);
  });
}
