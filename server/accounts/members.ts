import { and, asc, eq, type SQL } from "drizzle-orm";
import { type Membership, memberships } from "../../db/schema/accounts";
import { users } from "../../db/schema/users";
import { alreadyExists, notFound, Refusal } from "../domain/refusal";
import type { Role } from "../domain/types";
import type { Queryable } from "../platform/database";
import { newId } from "../platform/ids";
import type { AccountChange } from "./change";

export type NewMember = {
  name: string;
  email: string;
  role: Role;
  externalId?: string | null;
  founder?: boolean;
};

export function isMember(accountId: string, userId: string): SQL | undefined {
  return and(eq(memberships.accountId, accountId), eq(memberships.userId, userId));
}

export async function findMember(
  tx: Queryable,
  accountId: string,
  userId: string,
): Promise<Membership> {
  const [member] = await tx.select().from(memberships).where(isMember(accountId, userId));
  if (!member) throw notFound("user");
  return member;
}

/** Someone who is already a user of another account keeps their one sign-in. */
export async function addMember(
  { tx, account, now }: AccountChange,
  { email, ...member }: NewMember,
): Promise<string> {
  await tx
    .insert(users)
    .values({ id: newId("usr"), email, name: member.name })
    .onConflictDoNothing();
  const [user] = await tx.select({ id: users.id }).from(users).where(eq(users.email, email));
  if (!user) throw notFound("user");

  const added = await tx
    .insert(memberships)
    .values({ ...member, accountId: account.id, userId: user.id, createdAt: now })
    .onConflictDoNothing()
    .returning({ userId: memberships.userId });
  if (added.length > 0) return user.id;

  throw (await tx.$count(memberships, isMember(account.id, user.id)))
    ? alreadyExists("email", `${email} is already a user of this account.`)
    : externalIdTaken();
}

export function externalIdTaken(): Refusal {
  return alreadyExists("externalId", "Another user of this account has that external id.");
}

/** The administrator who acts, or the oldest one when the vendor acts in its own name. */
export async function actingAdministrator({
  tx,
  account,
  actor,
}: AccountChange): Promise<string | null> {
  if (actor.kind !== "staff" && actor.id) return actor.id;
  const [oldest] = await tx
    .select({ userId: memberships.userId })
    .from(memberships)
    .where(and(eq(memberships.accountId, account.id), eq(memberships.role, "admin")))
    .orderBy(asc(memberships.seq))
    .limit(1);
  return oldest?.userId ?? null;
}

/** Called after a user has been demoted or removed. */
export async function requireAnAdministrator({ tx, account }: AccountChange): Promise<void> {
  const administrators = await tx.$count(
    memberships,
    and(eq(memberships.accountId, account.id), eq(memberships.role, "admin")),
  );
  if (administrators === 0)
    throw new Refusal(
      "last_administrator",
      "An account needs an administrator. Make someone else one first.",
    );
}

export async function hasFailureRecipient({ tx, account }: AccountChange): Promise<boolean> {
  return (
    (await tx.$count(
      memberships,
      and(eq(memberships.accountId, account.id), eq(memberships.failures, true)),
    )) > 0
  );
}
