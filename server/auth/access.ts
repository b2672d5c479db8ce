import { and, eq, ne, type SQL } from "drizzle-orm";
import { type Account, accounts, type Membership, memberships } from "../../db/schema/accounts";
import { type User, users } from "../../db/schema/users";
import { accountPaths } from "../domain/paths";
import { idSchema } from "../domain/text";
import type { Role } from "../domain/types";
import { db } from "../platform/database";

/** All that a session's cookie says. What it may open is read from the database each time. */
export type Session = {
  userId: string;
  version: number;
  /** Set for a session from a host app's link, which vouches for its user in that account alone. */
  onlyAccountId: string | null;
};

/** The person behind a session. `staff` is whether this session opens the staff console. */
export type Viewer = Pick<User, "id" | "email" | "name" | "staff"> &
  Pick<Session, "onlyAccountId"> & { verified: boolean };

export type Access = { user: Viewer; account: Account; membership: Membership };

export type AccountChoice = Pick<Account, "id" | "name" | "status"> & { role: Role };

export function sessionFor(user: User, onlyAccountId: string | null = null): Session {
  return { userId: user.id, version: user.sessionVersion, onlyAccountId };
}

/** Null once the session has been ended, as by a password reset. */
export async function findViewer({
  userId,
  version,
  onlyAccountId,
}: Session): Promise<Viewer | null> {
  const [user] = await db().select().from(users).where(eq(users.id, userId));
  if (!user || user.sessionVersion !== version) return null;
  const verified = user.emailVerifiedAt !== null;
  const staff = user.staff && verified && onlyAccountId === null;
  return { id: user.id, email: user.email, name: user.name, staff, verified, onlyAccountId };
}

function openTo(user: Viewer): SQL | undefined {
  const own = and(eq(memberships.userId, user.id), ne(accounts.status, "deleted"));
  if (user.onlyAccountId) return and(own, eq(accounts.id, user.onlyAccountId));
  // Anyone can sign up with any address, so an unproven one opens only what its sign-up made.
  return user.verified ? own : and(own, eq(memberships.founder, true));
}

export async function findAccess(user: Viewer, accountId: string): Promise<Access | null> {
  if (!idSchema.safeParse(accountId).success) return null;
  const [found] = await db()
    .select({ account: accounts, membership: memberships })
    .from(memberships)
    .innerJoin(accounts, eq(accounts.id, memberships.accountId))
    .where(and(eq(memberships.accountId, accountId), openTo(user)));
  return found ? { user, ...found } : null;
}

export async function listAccounts(user: Viewer): Promise<AccountChoice[]> {
  return db()
    .select({
      id: accounts.id,
      name: accounts.name,
      status: accounts.status,
      role: memberships.role,
    })
    .from(memberships)
    .innerJoin(accounts, eq(accounts.id, memberships.accountId))
    .where(openTo(user))
    .orderBy(accounts.name, accounts.seq);
}

export function entrancePath({ id, role }: Pick<AccountChoice, "id" | "role">): string {
  return role === "admin" ? accountPaths(id).seats : accountPaths(id).home;
}

/** Where a person belongs when they have not asked for a page. */
export async function landingPath(user: Viewer): Promise<string> {
  if (user.staff) return "/staff";
  const [first, second] = await listAccounts(user);
  return first && !second ? entrancePath(first) : "/accounts";
}
