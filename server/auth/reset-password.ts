import { and, eq, ne } from "drizzle-orm";
import { accounts, memberships } from "../../db/schema/accounts";
import { type User, users } from "../../db/schema/users";
import { createPasswordLink, findToken, spendToken } from "../accounts/one-time-links";
import { Refusal } from "../domain/refusal";
import { emailWrites } from "../notifications/queue-emails";
import { db } from "../platform/database";
import { settings } from "../platform/settings";
import { runTogether } from "../platform/statements";
import type { ChoosePasswordInput } from "./credentials.schema";
import { hashPassword } from "./passwords";
import { replacePassword } from "./prove-address";
import { clearAttempts, countAttempt } from "./throttle";

/** Answers alike whether or not the address is known. */
export async function requestPasswordReset(email: string, client: string): Promise<void> {
  await countAttempt("resetByClient", client);
  await countAttempt("resetByEmail", email);
  const [user] = await db().select().from(users).where(eq(users.email, email));
  if (!user) return;
  const accountId = await sandboxMailboxOf(user);
  await db().transaction(async (tx) => {
    const url = await createPasswordLink(tx, user.id);
    const message = { kind: "password_reset", url } as const;
    await runTogether(tx, emailWrites([{ to: email, accountId, message, createdAt: new Date() }]));
  });
}

/** A sandbox's mail is read account by account. In live mode a reset belongs to no account. */
async function sandboxMailboxOf(user: User): Promise<string | undefined> {
  if (settings().mode === "live" || user.staff) return undefined;
  const [oldest] = await db()
    .select({ id: accounts.id })
    .from(memberships)
    .innerJoin(accounts, eq(accounts.id, memberships.accountId))
    .where(and(eq(memberships.userId, user.id), ne(accounts.status, "deleted")))
    .orderBy(memberships.seq)
    .limit(1);
  return oldest?.id;
}

export async function isResetLinkUsable(token: string): Promise<boolean> {
  return (await findToken(db(), "password_reset", token)) !== undefined;
}

export async function resetPassword({ token, password }: ChoosePasswordInput): Promise<User> {
  const expired = new Refusal(
    "not_found",
    "This link has expired or was already used. Ask for a new one.",
  );
  // Checked first, so that a made-up token costs no hash.
  if (!(await isResetLinkUsable(token))) throw expired;
  const passwordHash = await hashPassword(password);
  const user = await db().transaction(async (tx) => {
    const link = await spendToken(tx, "password_reset", token);
    if (!link) throw expired;
    return replacePassword(tx, link.userId, passwordHash);
  });
  await clearAttempts("signInByEmail", user.email);
  return user;
}
