import { advancePayment } from "../../billing/advance-payment";
import { Refusal } from "../../domain/refusal";
import type { PaymentStatus } from "../../domain/types";

/** Asks the provider now instead of at the next sweep. Refuses if that tells nothing new. */
export async function recheckPayment(paymentId: string): Promise<PaymentStatus> {
  const { status, lastError } = await advancePayment(paymentId);
  if (status === "pending" && lastError)
    throw new Refusal("provider_unavailable", `The outcome is still unknown. ${lastError}`);
  return status;
}
