import { and, eq, ne } from "drizzle-orm";
import { accounts, memberships } from "../../db/schema/accounts";
import { type User, users } from "../../db/schema/users";
import { isMember } from "../accounts/members";
import { findToken, spendToken } from "../accounts/one-time-links";
import { Refusal } from "../domain/refusal";
import { db } from "../platform/database";
import type { AccountChoice } from "./access";
import type { ChoosePasswordInput } from "./credentials.schema";
import { hashPassword } from "./passwords";
import { replacePassword } from "./prove-address";
import { clearAttempts } from "./throttle";

export type Invitation = {
  email: string;
  account: Omit<AccountChoice, "status">;
  /** Otherwise the person signs in as usual: an invitation never replaces its owner's password. */
  needsPassword: boolean;
};

/** Never for staff: any administrator can have an invitation made, and a sandbox shows its mail. */
function needsPassword(user: User): boolean {
  return !user.staff && (user.passwordHash === null || user.emailVerifiedAt === null);
}

/** Null if the link is no longer usable, or its user has been removed since. */
export async function findInvitation(token: string): Promise<Invitation | null> {
  const link = await findToken(db(), "invitation", token);
  if (!link?.accountId) return null;
  const [found] = await db()
    .select({
      user: users,
      account: { id: accounts.id, name: accounts.name, role: memberships.role },
    })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .innerJoin(accounts, eq(accounts.id, memberships.accountId))
    .where(and(isMember(link.accountId, link.userId), ne(accounts.status, "deleted")));
  if (!found) return null;
  return {
    email: found.user.email,
    account: found.account,
    needsPassword: needsPassword(found.user),
  };
}

export async function acceptInvitation({
  token,
  password,
}: ChoosePasswordInput): Promise<Invitation> {
  const expired = new Refusal("not_found", "This invitation has expired or was already used.");
  const invitation = await findInvitation(token);
  if (!invitation) throw expired;
  const passwordHash = await hashPassword(password);

  await db().transaction(async (tx) => {
    const link = await spendToken(tx, "invitation", token);
    if (!link) throw expired;
    const [user] = await tx
      .select()
      .from(users)
      .where(eq(users.id, link.userId))
      .for("no key update");
    if (!needsPassword(user!))
      throw new Refusal(
        "conflict",
        "An invitation cannot set your password. Sign in, or reset it.",
      );
    await replacePassword(tx, link.userId, passwordHash);
  });
  await clearAttempts("signInByEmail", invitation.email);
  return invitation;
}
