import { and, eq, gt, type SQL } from "drizzle-orm";
import { oneTimeTokens } from "../../db/schema/users";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../domain/calendar";
import type { Queryable } from "../platform/database";
import { newSecret, sha256 } from "../platform/ids";
import { settings } from "../platform/settings";

type OneTimeToken = typeof oneTimeTokens.$inferSelect;
type Purpose = OneTimeToken["purpose"];
type Member = { userId: string; accountId: string };

const LINKS: Record<Purpose, { path: string; lifetimeMs: number }> = {
  sign_in: { path: "/sign-in/link", lifetimeMs: 5 * MINUTE_MS },
  invitation: { path: "/invitation", lifetimeMs: 7 * DAY_MS },
  password_reset: { path: "/reset-password", lifetimeMs: HOUR_MS },
};

/** Signs its user in to this one account, without a password. */
export function createSignInLink(tx: Queryable, member: Member, origin?: string): Promise<string> {
  return createLink(tx, "sign_in", member, origin);
}

/** Only ever send it to the user's own address: opening it is taken as proof of that address. */
export function createInvitationLink(tx: Queryable, member: Member): Promise<string> {
  return createLink(tx, "invitation", member);
}

export function createPasswordLink(tx: Queryable, userId: string): Promise<string> {
  return createLink(tx, "password_reset", { userId, accountId: null });
}

async function createLink(
  tx: Queryable,
  purpose: Purpose,
  { userId, accountId }: Pick<OneTimeToken, "userId" | "accountId">,
  origin = settings().publicUrl,
): Promise<string> {
  const { path, lifetimeMs } = LINKS[purpose];
  const token = newSecret();
  // Links run on real time, also for an account on a test clock.
  const expiresAt = new Date(Date.now() + lifetimeMs);
  await tx
    .insert(oneTimeTokens)
    .values({ hash: sha256(token), purpose, userId, accountId, expiresAt });
  return `${origin}${path}?token=${token}`;
}

function isUsable(purpose: Purpose, token: string): SQL | undefined {
  return and(
    eq(oneTimeTokens.hash, sha256(token)),
    eq(oneTimeTokens.purpose, purpose),
    gt(oneTimeTokens.expiresAt, new Date()),
  );
}

/** Leaves the token usable, so that a mail scanner that opens a link does not spend it. */
export async function findToken(
  tx: Queryable,
  purpose: Purpose,
  token: string,
): Promise<OneTimeToken | undefined> {
  const [found] = await tx.select().from(oneTimeTokens).where(isUsable(purpose, token));
  return found;
}

/** Of several callers with the same token, one gets it. */
export async function spendToken(
  tx: Queryable,
  purpose: Purpose,
  token: string,
): Promise<OneTimeToken | undefined> {
  const [spent] = await tx.delete(oneTimeTokens).where(isUsable(purpose, token)).returning();
  return spent;
}
