import { and, asc, eq, isNull, lte, sql } from "drizzle-orm";
import { accounts } from "../../db/schema/accounts";
import { notFound } from "../domain/refusal";
import type { Transaction } from "../platform/database";
import { builtOnce, runTogether } from "../platform/statements";
import { AccountChange } from "./change";
import { loadStates } from "./state";

// The lock is a statement of its own. A join in the same one would show the other tables as they
// were before the wait.

const lockOne = builtOnce((database) =>
  database
    .select({ id: accounts.id })
    .from(accounts)
    .where(eq(accounts.id, sql.placeholder("accountId")))
    .for("no key update"),
);

const lockDue = builtOnce((database) =>
  database
    .select({ id: accounts.id })
    .from(accounts)
    .where(and(lte(accounts.nextDueAt, sql.placeholder("now")), isNull(accounts.testClock)))
    .orderBy(asc(accounts.nextDueAt))
    .limit(sql.placeholder("limit"))
    .for("no key update", { skipLocked: true }),
);

export async function lockAccount(tx: Transaction, accountId: string): Promise<AccountChange> {
  const [state] = await loadStates(tx, [accountId], [lockOne({ accountId })]);
  if (!state) throw notFound("account");
  return new AccountChange(tx, state);
}

/** The accounts on real time that have waited longest, except those that others hold. */
export async function lockDueAccounts(tx: Transaction, limit: number): Promise<AccountChange[]> {
  const now = new Date().toISOString();
  const [due = []] = await runTogether(tx, [lockDue({ now, limit })]);
  if (due.length === 0) return [];
  const states = await loadStates(tx, due.flat() as string[]);
  return states.map((state) => new AccountChange(tx, state));
}
