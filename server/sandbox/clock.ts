import { and, eq, isNull, lte } from "drizzle-orm";
import { accounts } from "../../db/schema/accounts";
import type { AccountState } from "../accounts/state";
import { advanceQueuedPayments } from "../billing/advance-payment";
import { readAccount, withAccount } from "../billing/with-account";
import { formatInstant } from "../domain/calendar";
import { invalidField, Refusal } from "../domain/refusal";
import { nextEvent } from "../domain/timeline";
import { catalog } from "../platform/catalog";
import { db } from "../platform/database";
import { inTurn } from "../platform/in-turn";

/** About seven hours of back-off. A provider that is still silent then is asked again only at the end. */
const CHECKS_IN_ONE_MOVE = 14;

/** Stops an account's time at the present. From then on, only `moveClock` moves it. */
export async function startTestClock(accountId: string): Promise<void> {
  await db()
    .update(accounts)
    .set({ testClock: new Date() })
    .where(and(eq(accounts.id, accountId), isNull(accounts.testClock)));
}

/** Moves an account's test clock on, stopping at each event so that it happens at its own time. */
export function moveClock(accountId: string, to: Date): Promise<void> {
  return inTurn(`clock:${accountId}`, async () => {
    const { testClock } = (await readAccount(accountId)).account;
    if (!testClock)
      throw new Refusal(
        "conflict",
        "This account runs on real time. Only one on a test clock can be moved.",
      );
    if (to < testClock)
      throw invalidField(
        "to",
        `The clock only moves forward, and already stands at ${formatInstant(testClock)}.`,
      );

    const checks = new Map<string, number>();
    for (;;) {
      await advanceQueuedPayments(accountId);
      const state = await readAccount(accountId);
      const event = nextEvent(state, catalog().days);
      const stop = event && event.at < to ? event.at : to;
      if (event?.kind === "check_payment" && stop < to && hasWaitedEnough(state, checks)) {
        await withAccount(accountId, ({ openPayment }) => {
          if (openPayment?.checkAt) openPayment.checkAt = to;
        });
        continue;
      }
      // The worker may have started a payment since the look above.
      if (state.openPayment && !state.openPayment.checkAt && !state.openPayment.needsStaff)
        continue;
      if (state.now >= to) return;
      await db()
        .update(accounts)
        .set({ testClock: stop })
        .where(and(eq(accounts.id, accountId), lte(accounts.testClock, stop)));
    }
  });
}

function hasWaitedEnough({ openPayment }: AccountState, checks: Map<string, number>): boolean {
  if (!openPayment) return false;
  const count = (checks.get(openPayment.id) ?? 0) + 1;
  checks.set(openPayment.id, count);
  return count > CHECKS_IN_ONE_MOVE;
}
