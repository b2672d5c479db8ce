import { and, desc, eq, isNotNull, isNull, or, sql } from "drizzle-orm";
import { paymentMethods, payments } from "../../db/schema/payments";
import type { Provider } from "../domain/types";
import type { EventSubject, Gateway } from "../gateways/gateway";
import { isOpen } from "../payments/attempts";
import { removeAtProvider } from "../payments/methods";
import { db } from "../platform/database";
import { advancePayment } from "./advance-payment";
import { keepMethod } from "./settle-payment";
import { withAccount } from "./with-account";

type LateMethod = Extract<EventSubject, { kind: "late_method" }>;

/**
 * PayPal may answer for a payment before it has made the buyer's agreement, which then comes as an
 * event. Throws if it is too early or the provider cannot be asked, to be tried again.
 */
export async function syncLateMethod(gateway: Gateway, subject: LateMethod): Promise<void> {
  const paymentId = await paymentAwaiting(gateway.provider, subject);
  if (!paymentId) return;
  // The event can overtake the payment's own answer, which may well name the method.
  const { accountId, status, chargeReference } = await advancePayment(paymentId);
  if (await isKnown(accountId, subject.reference)) return;
  if (isOpen({ status })) throw new Error("The method waits for the outcome of its payment");
  if (!chargeReference) return;

  const found = await gateway.readMethod(subject.reference);
  if (found.kind === "unavailable") throw new Error(found.detail);
  if (found.kind === "gone") return;

  await withAccount(accountId, async (change) => {
    const payment = await change.payment(paymentId);
    if (payment.newMethod) return;
    payment.newMethod = found.method;
    if (payment.status === "succeeded" && !change.account.deletedAt) keepMethod(change, payment);
    else removeAtProvider(change, found.method);
  });
}

/** The payment that the buyer approved, that may have taken money, and that has no method yet. */
async function paymentAwaiting(
  provider: Provider,
  { paymentReference, accountId }: LateMethod,
): Promise<string | undefined> {
  const named = paymentReference
    ? eq(payments.reference, paymentReference)
    : accountId && eq(payments.accountId, accountId);
  if (!named) return undefined;
  const [payment] = await db()
    .select({ id: payments.id })
    .from(payments)
    .where(
      and(
        named,
        eq(payments.provider, provider),
        sql`${payments.source}->>'kind' = 'approval'`,
        isNull(payments.newMethod),
        or(isNotNull(payments.chargeReference), sql`${payments.callsInDoubt} > 0`),
      ),
    )
    .orderBy(desc(payments.seq))
    .limit(1);
  return payment?.id;
}

/** The provider announces every new method, also one that was added by hand or by another payment. */
async function isKnown(accountId: string, reference: string): Promise<boolean> {
  const ofAnotherPayment = and(
    eq(payments.accountId, accountId),
    sql`${payments.newMethod}->>'reference' = ${reference}`,
  );
  return (
    (await db().$count(paymentMethods, eq(paymentMethods.reference, reference))) > 0 ||
    (await db().$count(payments, ofAnotherPayment)) > 0
  );
}
