import { eq } from "drizzle-orm";
import { users } from "../../db/schema/users";
import { spendToken } from "../accounts/one-time-links";
import { Refusal } from "../domain/refusal";
import { db } from "../platform/database";
import { type Session, sessionFor } from "./access";
import { verifyPassword } from "./passwords";
import { proveAddress } from "./prove-address";
import { clearAttempts, countAttempt, uncountAttempt } from "./throttle";

/** Answers alike, in words and in throttling, whether or not the address is known. */
export async function signInWithPassword(
  { email, password }: { email: string; password: string },
  client: string,
): Promise<Session> {
  await countAttempt("signInByClient", client);
  await countAttempt("signInByEmail", email);
  const [user] = await db().select().from(users).where(eq(users.email, email));
  const matches = await verifyPassword(password, user?.passwordHash ?? null);
  if (!user || !matches) throw new Refusal("forbidden", "The email or password is incorrect.");
  await clearAttempts("signInByEmail", email);
  await uncountAttempt("signInByClient", client);
  return sessionFor(user);
}

/** Null if the link is used up, too old or unknown. */
export async function signInWithLink(token: string): Promise<Session | null> {
  const link = await spendToken(db(), "sign_in", token);
  if (!link?.accountId) return null;
  const [user] = await db().select().from(users).where(eq(users.id, link.userId));
  return sessionFor(user!, link.accountId);
}

/** For an address that an identity provider has verified. Null if it is nobody's here. */
export async function signInWithProvenAddress(email: string): Promise<Session | null> {
  return db().transaction(async (tx) => {
    const [user] = await tx.select().from(users).where(eq(users.email, email)).for("no key update");
    return user ? sessionFor(await proveAddress(tx, user)) : null;
  });
}
