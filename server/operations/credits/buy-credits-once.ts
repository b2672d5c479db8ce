import { and, desc, eq, sql } from "drizzle-orm";
import type { z } from "zod";
import { payments } from "../../../db/schema/payments";
import type { Caller } from "../../accounts/caller";
import { advancePayment } from "../../billing/advance-payment";
import { readAccount } from "../../billing/with-account";
import { idSchema } from "../../domain/text";
import { db } from "../../platform/database";
import { inTurn } from "../../platform/in-turn";
import { type CheckoutResult, readPayment } from "../../views/payment";
import { buyCredits, buyCreditsSchema } from "./buy-credits";

/** `after` is the buyer's `lastCreditsPayment` when the checkout began. */
export const buyCreditsOnceSchema = buyCreditsSchema.extend({ after: idSchema });

export const NO_EARLIER_PAYMENT = "none";

export async function lastCreditsPayment(
  accountId: string,
  payerId: string | null,
): Promise<string> {
  const [last] = await db()
    .select({ id: payments.id })
    .from(payments)
    .where(
      and(
        eq(payments.accountId, accountId),
        eq(payments.status, "succeeded"),
        sql`${payments.order}->>'kind' = 'credits' and ${payments.payer}->>'id' = ${payerId}`,
      ),
    )
    .orderBy(desc(payments.seq))
    .limit(1);
  return last?.id ?? NO_EARLIER_PAYMENT;
}

/**
 * Credits can be bought again and again, so a reloaded page or a second tab looks like a new order.
 * If the buyer has paid since this checkout began, the answer is that payment.
 */
export function buyCreditsOnce(
  accountId: string,
  { after, ...order }: z.output<typeof buyCreditsOnceSchema>,
  caller: Caller,
): Promise<CheckoutResult> {
  return inTurn(`credits:${accountId}`, async () => {
    // They may have passed their bank's check, and closed the page before it could tell us.
    const { openPayment } = await readAccount(accountId);
    if (openPayment?.status === "requires_action") await advancePayment(openPayment.id);

    const last = await lastCreditsPayment(accountId, caller.actor.id);
    if (last === after || last === NO_EARLIER_PAYMENT) return buyCredits(accountId, order, caller);
    return { payment: await readPayment(last, accountId) };
  });
}
