import { and, eq } from "drizzle-orm";
import { users } from "../../db/schema/users";
import { createPasswordLink } from "../accounts/one-time-links";
import { notFound } from "../domain/refusal";
import { db } from "../platform/database";
import { newId } from "../platform/ids";
import { proveAddress } from "./prove-address";

/** Returns a link for choosing a password. A user who already has the address becomes staff. */
export function addStaffUser(email: string, name?: string): Promise<string> {
  return db().transaction(async (tx) => {
    const [user] = await tx
      .insert(users)
      .values({ id: newId("usr"), email, name: name ?? email, staff: true })
      .onConflictDoUpdate({ target: users.email, set: { staff: true, name } })
      .returning();
    // Whoever runs the command vouches for the address, not for a stranger who signed up with it.
    const { id } = await proveAddress(tx, user!);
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
