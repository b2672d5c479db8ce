import { z } from "zod";
import { advancePayment, cancelWaitingPayment } from "../../billing/advance-payment";
import { idSchema } from "../../domain/text";
import {
  type CheckoutResult,
  checkoutResult,
  type PaymentView,
  presentPayment,
  readPayment,
} from "../../views/payment";

export const paymentIdSchema = z.strictObject({ paymentId: idSchema });

type Input = z.output<typeof paymentIdSchema>;

/** The customer is back from their bank or from PayPal. Only the provider's word counts for how it went. */
export async function continuePayment(
  accountId: string,
  { paymentId }: Input,
): Promise<CheckoutResult> {
  await readPayment(paymentId, accountId);
  return checkoutResult(await advancePayment(paymentId));
}

/** The customer has backed out. The answer may still be that it was paid. */
export async function abandonPayment(
  accountId: string,
  { paymentId }: Input,
): Promise<PaymentView> {
  await readPayment(paymentId, accountId);
  return presentPayment(await cancelWaitingPayment(paymentId));
}
