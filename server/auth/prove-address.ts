import { and, eq, sql } from "drizzle-orm";
import { oneTimeTokens, type User, users } from "../../db/schema/users";
import type { Queryable } from "../platform/database";

/**
 * Records that the address's owner is here. A password set before that may be an impostor's, so it
 * is dropped with its sessions.
 */
export async function proveAddress(tx: Queryable, user: User): Promise<User> {
  return user.emailVerifiedAt ? user : replacePassword(tx, user.id, null);
}

/** For someone who has proved their address. Ends every session and every reset link. */
export async function replacePassword(
  tx: Queryable,
  userId: string,
  passwordHash: string | null,
): Promise<User> {
  const [user] = await tx
    .update(users)
    .set({
      passwordHash,
      emailVerifiedAt: sql`coalesce(${users.emailVerifiedAt}, now())`,
      sessionVersion: sql`${users.sessionVersion} + 1`,
    })
    .where(eq(users.id, userId))
    .returning();
  await tx
    .delete(oneTimeTokens)
    .where(and(eq(oneTimeTokens.userId, userId), eq(oneTimeTokens.purpose, "password_reset")));
  return user!;
}
