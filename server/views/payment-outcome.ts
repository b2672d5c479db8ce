import { eq } from "drizzle-orm";
import { payments } from "../../db/schema/payments";
import type { Order } from "../domain/types";
import { db } from "../platform/database";
import { type PaymentView, readPayment } from "./payment";

export type PaymentOutcome = PaymentView & {
  order: Order;
  /** True even of a cancelled payment, if it went through too late and is being refunded. */
  tookMoney: boolean;
};

export async function readPaymentOutcome(
  paymentId: string,
  accountId: string,
): Promise<PaymentOutcome> {
  const payment = await readPayment(paymentId, accountId);
  const [row] = await db()
    .select({ order: payments.order, charge: payments.chargeReference })
    .from(payments)
    .where(eq(payments.id, paymentId));
  return { ...payment, order: row!.order, tookMoney: row!.charge !== null };
}
