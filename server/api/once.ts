import { and, eq } from "drizzle-orm";
import { idempotencyKeys } from "../../db/schema/installation";
import type { Caller } from "../accounts/caller";
import { idempotent } from "../accounts/idempotency";
import { db, type Transaction } from "../platform/database";

/** Honours the caller's key for a write that is not an operation. The result must be plain JSON. */
export function once<Result>(
  caller: Caller,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return db().transaction((tx) => idempotent(tx, caller, () => work(tx)));
}

/**
 * The same for work that runs its own transactions, and so cannot commit with the key.
 * The key is taken first, and given back if the work fails.
 */
export async function onceOutsideTransaction(
  caller: Caller,
  work: () => Promise<unknown>,
): Promise<void> {
  let isFirst = false;
  await once(caller, async () => (isFirst = true));
  if (!isFirst) return;
  try {
    await work();
  } catch (error) {
    await release(caller);
    throw error;
  }
}

async function release({ idempotency }: Caller): Promise<void> {
  if (!idempotency) return;
  const { scope, key } = idempotency;
  await db()
    .delete(idempotencyKeys)
    .where(and(eq(idempotencyKeys.scope, scope), eq(idempotencyKeys.key, key)));
}

/** For work that is safe to repeat as it is. It only keeps the key from serving another request. */
export async function claimKey(caller: Caller): Promise<void> {
  await once(caller, async () => null);
}
