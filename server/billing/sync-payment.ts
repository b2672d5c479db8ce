import { and, eq } from "drizzle-orm";
import { payments } from "../../db/schema/payments";
import type { EventSubject, Gateway } from "../gateways/gateway";
import { isOpen } from "../payments/attempts";
import { db } from "../platform/database";
import { inTurn } from "../platform/in-turn";
import { advancePayment } from "./advance-payment";
import { recordOutcome } from "./record-outcome";
import { withAccount } from "./with-account";

/** Follows up a provider's event about a payment. Throws if the provider cannot be asked, to be tried again. */
export async function syncPayment(
  gateway: Gateway,
  { reference, paymentId }: Extract<EventSubject, { kind: "payment" }>,
): Promise<void> {
  const named = and(
    eq(payments.provider, gateway.provider),
    paymentId ? eq(payments.id, paymentId) : eq(payments.reference, reference),
  );
  const { id, chargeReference } = payments;
  const [found] = await db().select({ id, chargeReference }).from(payments).where(named);
  if (!found || found.chargeReference) return;

  // Waiting for the call in progress usually finds the payment settled, and saves a request.
  const [payment] = await inTurn(found.id, () => db().select().from(payments).where(named));
  if (!payment || payment.chargeReference) return;
  if (isOpen(payment) && payment.reference === reference && !payment.needsStaff) {
    await advancePayment(payment.id);
    return;
  }

  // Either its answer was lost along with its reference, or it was given up and may have paid after all.
  const outcome = await gateway.lookUp(reference);
  if (outcome.kind === "unavailable" || outcome.kind === "unknown") throw new Error(outcome.detail);
  const tookMoney =
    outcome.kind === "succeeded" &&
    (outcome.paymentId === payment.id || payment.reference === reference);
  const settlesDoubt =
    payment.reference === null &&
    payment.callsInDoubt > 0 &&
    (outcome.kind === "declined" || outcome.kind === "processing");
  if (!tookMoney && !settlesDoubt) return;
  await withAccount(payment.accountId, async (change) =>
    recordOutcome(change, await change.payment(payment.id), {
      outcome,
      callsInDoubt: payment.callsInDoubt,
      toCharge: false,
    }),
  );
}
