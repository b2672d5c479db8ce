import { and, asc, eq, isNull, lte } from "drizzle-orm";
import { accounts } from "../../db/schema/accounts";
import { notFound } from "../domain/refusal";
import { preferIndexes, type Transaction } from "../platform/database";
import { AccountChange } from "./change";
import { loadStates } from "./state";

// The lock is a statement of its own. A join in the same one would show the other tables as they
// were before the wait.

export async function lockAccount(tx: Transaction, accountId: string): Promise<AccountChange> {
  await tx
    .select({ id: accounts.id })
    .from(accounts)
    .where(eq(accounts.id, accountId))
    .for("no key update");
  const [state] = await loadStates(tx, [accountId]);
  if (!state) throw notFound("account");
  return new AccountChange(tx, state);
}

/** The accounts on real time that have waited longest, except those that others hold. */
export async function lockDueAccounts(tx: Transaction, limit: number): Promise<AccountChange[]> {
  const due = await tx
    .select({ id: accounts.id })
    .from(accounts)
    .where(and(lte(accounts.nextDueAt, new Date()), isNull(accounts.testClock)))
    .orderBy(asc(accounts.nextDueAt))
    .limit(limit)
    .for("no key update", { skipLocked: true });
  if (due.length === 0) return [];
  await preferIndexes(tx);
  const states = await loadStates(
    tx,
    due.map(({ id }) => id),
  );
  return states.map((state) => new AccountChange(tx, state));
}
