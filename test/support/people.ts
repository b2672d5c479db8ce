import { eq } from "drizzle-orm";
import { memberships } from "../../db/schema/accounts";
import { users } from "../../db/schema/users";
import { SYSTEM } from "../../server/accounts/caller";
import { openAccount } from "../../server/accounts/open-account";
import { db } from "../../server/platform/database";
import { newId } from "../../server/platform/ids";

export const newEmail = () => `${newId("person")}@customer.example`;

export const tokenOf = (url: string) => new URL(url).searchParams.get("token")!;

/** An account as a host app opens it: its administrator has no password and no proven address. */
export async function openAccountFor(email = newEmail(), name = "Test Company") {
  const admin = { name: "Test Admin", email };
  return { email, ...(await db().transaction((tx) => openAccount(tx, { name, admin }, SYSTEM))) };
}

export async function joinAsMember(accountId: string, userId: string) {
  await db()
    .insert(memberships)
    .values({ accountId, userId, name: "Test Member", role: "member", createdAt: new Date() });
}

export async function updateUser(userId: string, changes: Partial<typeof users.$inferInsert>) {
  await db().update(users).set(changes).where(eq(users.id, userId));
}
