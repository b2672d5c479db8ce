import { and, eq } from "drizzle-orm";
import { accounts, memberships } from "../../db/schema/accounts";
import { identifyApiKey } from "../auth/api-keys";
import { clientAddress } from "../auth/request-source";
import { countAttempt } from "../auth/throttle";
import { notFound, Refusal } from "../domain/refusal";
import type { Actor } from "../domain/types";
import { db } from "../platform/database";
import type { Route } from "./route";

export const ACTING_USER_HEADER = "Perseat-Acting-User";

/** The key's name. Only a wrong key meets the throttle, so no one can lock out a right one. */
export async function authenticate(headers: Headers): Promise<string> {
  const key = /^Bearer +(.+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  if (!key) throw new Refusal("unauthorized", "Send an API key as Authorization: Bearer KEY.");
  const name = await identifyApiKey(key);
  if (name) return name;
  await countAttempt("wrongKeyByClient", clientAddress(headers));
  throw new Refusal("unauthorized", "That API key is not valid.");
}

/** The acting user counts only on a route that is about one account. */
export async function identifyActor(
  headers: Headers,
  keyName: string,
  route: Route,
  params: Record<string, string>,
): Promise<Actor> {
  const userId = headers.get(ACTING_USER_HEADER);
  const accountId = userId !== null && (params.accountId ?? (await route.accountOf?.(params)));
  if (!accountId) return { kind: "api", id: null, name: keyName };

  const [found] = await db()
    .select({ name: memberships.name, role: memberships.role })
    .from(accounts)
    .leftJoin(
      memberships,
      and(eq(memberships.accountId, accounts.id), eq(memberships.userId, userId)),
    )
    .where(eq(accounts.id, accountId));
  if (!found) throw notFound("account");
  if (found.role !== "admin")
    throw new Refusal(
      "forbidden",
      `${ACTING_USER_HEADER} must name an administrator of this account.`,
    );
  return { kind: "api", id: userId, name: `${found.name}, through ${keyName}` };
}
