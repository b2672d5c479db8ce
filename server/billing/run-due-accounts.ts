import { eq } from "drizzle-orm";
import { accounts } from "../../db/schema/accounts";
import { lockDueAccounts } from "../accounts/lock";
import { saveChanges } from "../accounts/save";
import { addMs, MINUTE_MS } from "../domain/calendar";
import { db } from "../platform/database";
import { log } from "../platform/log";
import { catchUp } from "./catch-up";
import { withAccount } from "./with-account";

const BATCH_SIZE = 200;
const RETRY_AFTER_MS = 5 * MINUTE_MS;

/** Catches up one batch of the accounts that are due, and answers with its size. */
export async function runDueAccounts(batchSize = BATCH_SIZE): Promise<number> {
  let accountIds: string[] = [];
  try {
    await db().transaction(async (tx) => {
      const changes = await lockDueAccounts(tx, batchSize);
      accountIds = changes.map(({ account }) => account.id);
      for (const change of changes) await catchUp(change);
      await saveChanges(tx, changes, { backlog: true });
    });
  } catch (error) {
    if (accountIds.length === 0) throw error;
    // One bad account must not hold up the others.
    for (const accountId of accountIds) await runAlone(accountId);
  }
  return accountIds.length;
}

async function runAlone(accountId: string): Promise<void> {
  try {
    await withAccount(accountId, () => {});
  } catch (error) {
    log.error({ err: error, accountId }, "An account's due events could not be run");
    const { message } = ((error as Error).cause ?? error) as Error;
    await db()
      .update(accounts)
      .set({ timelineError: message, nextDueAt: addMs(new Date(), RETRY_AFTER_MS) })
      .where(eq(accounts.id, accountId));
  }
}
