import type { AccountChange } from "../accounts/change";
import { lockAccount } from "../accounts/lock";
import { saveChanges } from "../accounts/save";
import { type AccountState, loadStates } from "../accounts/state";
import { notFound } from "../domain/refusal";
import { db, type Transaction } from "../platform/database";
import { catchUp, dueEvent } from "./catch-up";
import { forgoPastExpiryNotices } from "./notices";

export type Work<Result> = (change: AccountChange) => Result | Promise<Result>;

/** Catching up first means that a late worker changes no amount; afterwards, that nothing is left due. */
export async function withAccountIn<Result>(
  tx: Transaction,
  accountId: string,
  work: Work<Result>,
): Promise<Result> {
  const change = await lockAccount(tx, accountId);
  await catchUp(change);
  const result = await work(change);
  forgoPastExpiryNotices(change);
  await catchUp(change);
  await saveChanges(tx, [change]);
  return result;
}

/** One transaction under the account's lock, for what Perseat does by itself. Never call a provider inside. */
export function withAccount<Result>(accountId: string, work: Work<Result>): Promise<Result> {
  return db().transaction((tx) => withAccountIn(tx, accountId, work));
}

/** The account as it stands now. It takes the lock only if something has come due. */
export async function readAccount(accountId: string): Promise<AccountState> {
  const [state] = await loadStates(db(), [accountId]);
  if (!state) throw notFound("account");
  if (!dueEvent(state)) return state;
  const { account, subscription, collection, methods, openPayment, now } = await withAccount(
    accountId,
    (change) => change,
  );
  return { account, subscription, collection, methods, openPayment, now };
}
