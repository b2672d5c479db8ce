import { and, eq } from "drizzle-orm";
import { idempotencyKeys } from "../../db/schema/installation";
import { Refusal } from "../domain/refusal";
import type { Transaction } from "../platform/database";
import type { Caller } from "./caller";

/**
 * Does the work once for the caller's key, and answers a repeat with the first result, which must
 * be plain JSON. The key commits with the work, so a refusal or a crash leaves it unused.
 */
export async function idempotent<Result>(
  tx: Transaction,
  { idempotency }: Caller,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!idempotency) return work();
  const { scope, key, fingerprint } = idempotency;
  const thisKey = and(eq(idempotencyKeys.scope, scope), eq(idempotencyKeys.key, key));

  // The insert waits for a twin request that has not committed yet.
  const [claimed] = await tx
    .insert(idempotencyKeys)
    .values({ scope, key, fingerprint })
    .onConflictDoNothing()
    .returning({ key: idempotencyKeys.key });
  if (claimed) {
    const value = await work();
    await tx.update(idempotencyKeys).set({ result: { value } }).where(thisKey);
    return value;
  }

  const [first] = await tx.select().from(idempotencyKeys).where(thisKey);
  if (first?.fingerprint !== fingerprint)
    throw new Refusal(
      "idempotency_key_reused",
      "This idempotency key was already used for a different request.",
    );
  return first.result?.value as Result;
}
