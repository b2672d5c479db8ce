import { SYSTEM } from "../accounts/caller";
import type { AccountChange } from "../accounts/change";
import { stopTopUps } from "../credits/top-up";
import { formatMoney } from "../domain/money";
import type { MethodDetails } from "../domain/types";
import { DECLINE_MESSAGES, methodLabel } from "../domain/wording";
import type { Declined, PaidCharge } from "../gateways/gateway";
import { type Attempt, closePayment, isOpen } from "../payments/attempts";
import {
  makePrimary,
  markCancelled,
  type Method,
  removeAtProvider,
  storeMethod,
} from "../payments/methods";
import { chargeNextMethod, finishCollecting } from "./collect";
import { canFulfil, fulfilOrder } from "./fulfil-order";
import { returnUnappliedPayment } from "./start-refund";

// The last step of moving money: an outcome is committed together with its effects. The request,
// the provider's webhook and the sweep all end here, in any order and any number of times.

export async function settlePaid(
  change: AccountChange,
  payment: Attempt,
  charge: PaidCharge & { method: MethodDetails | null },
): Promise<void> {
  if (payment.chargeReference) return;
  const { order } = payment;
  const newMethod = payment.methodId ? null : (charge.method ?? payment.newMethod);
  Object.assign(payment, {
    reference: charge.reference,
    chargeReference: charge.chargeReference,
    newMethod,
    lastError: null,
  });
  payment.methodLabel = newMethod ? methodLabel(newMethod) : (payment.methodLabel ?? "PayPal");

  const stillWanted =
    order.kind === "invoice"
      ? change.collection?.invoiceId === payment.invoiceId
      : canFulfil(change, order);
  if (!isOpen(payment) || !stillWanted) {
    if (isOpen(payment)) giveUp(change, payment, "canceled");
    else if (newMethod) removeAtProvider(change, newMethod);
    returnUnappliedPayment(change, payment);
    return;
  }

  closePayment(change, payment, "succeeded");
  change.actor = payment.payer ?? SYSTEM;
  keepMethod(change, payment);
  if (order.kind !== "invoice") {
    payment.invoiceId = (await fulfilOrder(change, order, payment.methodLabel))?.id ?? null;
    return;
  }
  await finishCollecting(change, {
    method: payment.methodLabel,
    methodId: payment.methodId,
    passedOver: payment.payer ? [] : change.collection?.failures,
    payerId: payment.payer?.id,
  });
}

/** The method that a customer pays with becomes primary. A renewal's secondary stays a secondary. */
export function keepMethod(change: AccountChange, payment: Attempt): void {
  const method = payment.newMethod
    ? storeMethod(change, payment.newMethod)
    : change.methods.find(({ id }) => id === payment.methodId);
  if (!method) return;
  payment.methodId = method.id;
  method.declinedForGood = false;
  if (payment.payer) makePrimary(change, method);
}

export async function settleDeclined(
  change: AccountChange,
  payment: Attempt,
  { reason, forGood }: Omit<Declined, "kind">,
): Promise<void> {
  giveUp(change, payment, "failed");
  payment.declineReason = reason;
  change.actor = payment.payer ?? SYSTEM;
  const label = payment.methodLabel ?? "the new payment method";
  change.record(
    `Could not charge ${formatMoney(payment.amount, payment.currency)} to ${label}. ${DECLINE_MESSAGES[reason]}`,
    { invoiceId: payment.invoiceId ?? undefined },
  );

  const method = chargedMethod(change, payment);
  if (method && (reason === "agreement_cancelled" || reason === "method_gone"))
    markCancelled(change, method);
  else if (method && forGood) method.declinedForGood = true;

  // When a customer's own choice fails, no other method is tried.
  if (payment.payer) return;
  if (payment.order.kind === "credits") return stopTopUps(change, payment.methodLabel, reason);
  const { collection } = change;
  if (collection && payment.methodId)
    collection.failures = [
      ...collection.failures,
      { methodId: payment.methodId, method: label, reason },
    ];
  await goOnCollecting(change, payment);
}

/** No money moved, and no method said no, so an automatic charge simply starts afresh. */
export async function settleCanceled(change: AccountChange, payment: Attempt): Promise<void> {
  giveUp(change, payment, "canceled");
  if (!payment.payer) await goOnCollecting(change, payment);
}

async function goOnCollecting(change: AccountChange, { invoiceId }: Attempt): Promise<void> {
  const { collection, account } = change;
  if (!collection || collection.invoiceId !== invoiceId) return;
  // A deleted account is not charged for a period that it will not use.
  if (account.deletedAt && collection.kind === "renewal") return;
  await chargeNextMethod(change);
}

/** The stored method, unless the same card has been saved anew since it was charged. */
function chargedMethod(
  { methods }: AccountChange,
  { methodId, source }: Attempt,
): Method | undefined {
  return methods.find(
    ({ id, reference }) =>
      id === methodId && source.kind === "stored" && source.reference === reference,
  );
}

function giveUp(change: AccountChange, payment: Attempt, status: "failed" | "canceled"): void {
  closePayment(change, payment, status);
  if (payment.newMethod) removeAtProvider(change, payment.newMethod);
}
