import type { Payment } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import type { Draft } from "../accounts/state";
import { addMs, HOUR_MS, MINUTE_MS } from "../domain/calendar";
import type { MethodChoice } from "../domain/inputs";
import { whyUnusable } from "../domain/methods";
import { invalidField, Refusal } from "../domain/refusal";
import type { ChargeSource, Order, PaymentStatus, Provider } from "../domain/types";
import { DECLINE_MESSAGES, methodLabel } from "../domain/wording";
import { availableProviders } from "../gateways/registry";
import { newId } from "../platform/ids";
import { findMethod, type Method, primaryMethod } from "./methods";

export type Attempt = Draft<Payment>;

/** Where a payment takes its money from. */
export type Funding = Pick<Payment, "provider" | "source" | "methodId" | "methodLabel">;

const CUSTOMER_WAIT_MS = 30 * MINUTE_MS;
const FIRST_CHECK_MS = 45_000;
/** A request that starts a payment or a refund also makes the call. The job is for a crash. */
export const BACKSTOP_MS = 20_000;

export function isOpen({ status }: Pick<Payment, "status">): boolean {
  return status === "pending" || status === "requires_action";
}

/** After this, a payment that a customer started and that has moved no money is given up. */
export function customerDeadline({ createdAt }: Pick<Payment, "createdAt">): Date {
  return addMs(createdAt, CUSTOMER_WAIT_MS);
}

export function fundingOf(method: Method): Funding {
  const { provider, reference, customerReference } = method;
  return {
    provider,
    source: { kind: "stored", reference, customerReference },
    methodId: method.id,
    methodLabel: methodLabel(method),
  };
}

function requireOffered(provider: Provider, field: string): void {
  if (!availableProviders().includes(provider))
    throw invalidField(field, "That way to pay is not available here.");
}

export function newSource(
  choice: { provider: Provider; token?: string },
  field: string,
): Exclude<ChargeSource, { kind: "stored" }> {
  requireOffered(choice.provider, field);
  return choice.token ? { kind: "token", token: choice.token } : { kind: "approval" };
}

/** For an order that charges nothing, where a mistake would otherwise show only at the renewal. */
export function requireKnownChoice(change: AccountChange, choice: MethodChoice): void {
  if ("id" in choice) findMethod(change, choice.id);
  else requireOffered(choice.provider, "paymentMethod.provider");
}

/** No choice means the primary. */
export function chosenFunding(change: AccountChange, choice: MethodChoice | undefined): Funding {
  if (choice && "provider" in choice) {
    return {
      provider: choice.provider,
      source: newSource(choice, "paymentMethod.provider"),
      methodId: null,
      methodLabel: null,
    };
  }
  const method = choice ? findMethod(change, choice.id) : primaryMethod(change);
  if (!method)
    throw new Refusal("no_payment_method", "There is no stored payment method. Give a new one.");
  const declineReason = whyUnusable(method, change.now);
  if (declineReason)
    throw new Refusal(
      "payment_declined",
      `${DECLINE_MESSAGES[declineReason]} Choose another payment method.`,
      { extra: { declineReason } },
    );
  return fundingOf(method);
}

type NewAttempt = Funding &
  Pick<Payment, "amount" | "currency" | "payer"> & {
    order: Order;
    invoiceId?: string;
    fallback?: boolean;
  };

/** The first step of moving money: the attempt is on record before any provider hears of it. */
export function startPayment(change: AccountChange, attempt: NewAttempt): Attempt {
  const payment = change.rows.payments.add({
    id: newId("pay"),
    accountId: change.account.id,
    createdAt: change.now,
    status: "pending",
    invoiceId: null,
    newMethod: null,
    fallback: false,
    reference: null,
    chargeReference: null,
    action: null,
    declineReason: null,
    callsInDoubt: 0,
    inDoubtSince: null,
    checks: 0,
    checkAt: null,
    needsStaff: false,
    lastError: null,
    settledAt: null,
    ...attempt,
  });
  change.openPayment = payment;
  change.enqueue({
    name: "advance-payment",
    payload: { paymentId: payment.id },
    delayMs: payment.payer ? BACKSTOP_MS : 0,
  });
  return payment;
}

/** Has the sweep come back to it: within a minute at first, then less often, and at least hourly. */
export function checkLater({ now }: AccountChange, payment: Attempt): void {
  if (payment.checkAt && payment.checkAt > now) return;
  const checkAt = addMs(now, Math.min(FIRST_CHECK_MS * 2 ** Math.min(payment.checks, 10), HOUR_MS));
  const deadline = customerDeadline(payment);
  payment.checkAt = payment.payer && now < deadline && deadline < checkAt ? deadline : checkAt;
  payment.checks += 1;
}

export function closePayment(
  change: AccountChange,
  payment: Attempt,
  status: Exclude<PaymentStatus, "pending" | "requires_action">,
): void {
  Object.assign(payment, {
    status,
    settledAt: change.now,
    checkAt: null,
    action: null,
    needsStaff: false,
    callsInDoubt: 0,
  });
  change.openPayment = null;
}
