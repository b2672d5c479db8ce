import { and, eq } from "drizzle-orm";
import { users } from "../../db/schema/users";
import { createPasswordLink } from "../accounts/one-time-links";
import { notFound } from "../domain/refusal";
import { db } from "../platform/database";
import { newId } from "../platform/ids";
import { settings } from "../platform/settings";
import { proveAddress, replacePassword } from "./prove-address";

/** Returns a link for choosing a password. A user who already has the address becomes staff. */
export function addStaffUser(email: string, name?: string): Promise<string> {
  return db().transaction(async (tx) => {
    const [user] = await tx
      .insert(users)
      .values({ id: newId("usr"), email, name: name ?? email, staff: true })
      .onConflictDoUpdate({ target: users.email, set: { staff: true, name } })
      .returning();
    // Whoever runs the command vouches for the address, not for a stranger who signed up with it.
    // In a sandbox no address is really proven, as an administrator can read an invitation to it.
    const { id } = await (settings().mode === "live"
      ? proveAddress(tx, user!)
      : replacePassword(tx, user!.id, null));
    return createPasswordLink(tx, id);
  });
}

export async function removeStaffUser(email: string): Promise<void> {
  const removed = await db()
    .update(users)
    .set({ staff: false })
    .where(and(eq(users.email, email), eq(users.staff, true)))
    .returning();
  if (removed.length === 0) throw notFound("staff user");
}
