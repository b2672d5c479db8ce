import { eq, lt } from "drizzle-orm";
import { endedSessions } from "../../db/schema/users";
import { db } from "../platform/database";

// A cookie outlives its deletion from one browser if it was copied, so signing out is recorded.

export async function endSession(id: string, expiresAt: Date): Promise<void> {
  await db().insert(endedSessions).values({ id, forgetAt: expiresAt }).onConflictDoNothing();
  await db().delete(endedSessions).where(lt(endedSessions.forgetAt, new Date()));
}

export async function hasSessionEnded(id: string): Promise<boolean> {
  return (await db().$count(endedSessions, eq(endedSessions.id, id))) > 0;
}
