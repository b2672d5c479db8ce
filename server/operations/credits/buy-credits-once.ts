import { and, desc, eq, sql } from "drizzle-orm";
import type { z } from "zod";
import { payments } from "../../../db/schema/payments";
import type { Caller } from "../../accounts/caller";
import { checkOut } from "../../billing/checkout";
import { idSchema } from "../../domain/text";
import { db, type Queryable } from "../../platform/database";
import { inTurn } from "../../platform/in-turn";
import { type CheckoutResult, checkoutResult } from "../../views/payment";
import { buyCreditsSchema, startCreditsPurchase } from "./buy-credits";

/** `after` is the buyer's `lastCreditsPayment` when the checkout began. */
export const buyCreditsOnceSchema = buyCreditsSchema.extend({ after: idSchema });

export const NO_EARLIER_PAYMENT = "none";

export async function lastCreditsPayment(
  accountId: string,
  payerId: string | null,
  tx: Queryable = db(),
): Promise<string> {
  const [last] = await tx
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
  // The lock decides. Taking turns only spares a second tab the news that a payment is in progress.
  return inTurn(`credits:${accountId}`, async () => {
    const payment = await checkOut(accountId, order, caller, async (change) => {
      const last = await lastCreditsPayment(accountId, caller.actor.id, change.tx);
      const hasPaid = last !== after && last !== NO_EARLIER_PAYMENT;
      return hasPaid ? { paymentId: last } : startCreditsPurchase(change, order);
    });
    return checkoutResult(payment);
  });
}
