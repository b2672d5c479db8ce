import { inArray } from "drizzle-orm";
import { accounts } from "../../db/schema/accounts";
import type { Fault } from "../check/check-books";
import { db } from "../platform/database";
import type { AccountName } from "./related";

export type Finding = Fault & { position: number; account: AccountName | null };

/** The faults of a check, each with its account's present name. */
export async function nameFindings(faults: Fault[]): Promise<Finding[]> {
  const ids = faults.flatMap(({ accountId }) => accountId ?? []);
  const named = await db()
    .select({ id: accounts.id, name: accounts.name })
    .from(accounts)
    .where(inArray(accounts.id, ids));
  return faults.map((fault, position) => ({
    ...fault,
    position,
    account: named.find(({ id }) => id === fault.accountId) ?? null,
  }));
}
