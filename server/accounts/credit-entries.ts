import type { creditEntries } from "../../db/schema/credits";
import type { AccountChange } from "./change";

type Reason = (typeof creditEntries.$inferInsert)["reason"];

/** The only way in which an SMS balance moves, so that the entries always add up to it. */
export function enterCredits(
  change: AccountChange,
  credits: number,
  reason: Reason,
  sourceId?: string,
): void {
  if (credits === 0) return;
  change.account.smsCredits += credits;
  change.outbox.creditEntries.push({
    accountId: change.account.id,
    at: change.now,
    reason,
    credits,
    sourceId,
  });
}
