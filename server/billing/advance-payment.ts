import { eq, sql } from "drizzle-orm";
import { type Account, accounts } from "../../db/schema/accounts";
import { payments } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import { timeOf } from "../accounts/state";
import { addMs, MINUTE_MS } from "../domain/calendar";
import { accountPaths } from "../domain/paths";
import { notFound } from "../domain/refusal";
import { methodLabel } from "../domain/wording";
import type { ChargeOutcome, ChargeRequest, Gateway, Prepared } from "../gateways/gateway";
import { availableProviders, gatewayFor } from "../gateways/registry";
import { type Attempt, customerDeadline, isOpen } from "../payments/attempts";
import { removeAtProvider, rememberCustomer } from "../payments/methods";
import { db } from "../platform/database";
import { inTurn } from "../platform/in-turn";
import { preparedSelect } from "../platform/prepared-select";
import { settings } from "../platform/settings";
import { canFulfil } from "./fulfil-order";
import { handToStaff, recordOutcome } from "./record-outcome";
import { settleCanceled } from "./settle-payment";
import { readAccount, withAccount } from "./with-account";

// The middle step of moving money: the calls to the provider, with no transaction open.

/** Room for a slow call, and for clocks that differ, at the end of a key's lifetime. */
const KEY_MARGIN_MS = 10 * MINUTE_MS;

type Subject = { payment: Attempt; account: Account };

const selectSubject = preparedSelect({ payment: payments, account: accounts }, (database, tables) =>
  database
    .select(tables)
    .from(payments)
    .innerJoin(accounts, eq(accounts.id, payments.accountId))
    .where(eq(payments.id, sql.placeholder("paymentId"))),
);

/** Takes a payment as far as it can go now. Safe to call at any time, from any number of processes. */
export function advancePayment(paymentId: string): Promise<Attempt> {
  return whileOpen(paymentId, (subject) => advance(subject));
}

/** For jobs: leaves a payment alone whose next check is still to come. */
export function advancePaymentIfDue(paymentId: string): Promise<Attempt> {
  return whileOpen(paymentId, (subject) =>
    subject.payment.checkAt ? subject.payment : advance(subject),
  );
}

/** It counts as cancelled only once the provider has said so. It may turn out to be paid. */
export function cancelWaitingPayment(paymentId: string): Promise<Attempt> {
  return whileOpen(paymentId, (subject) =>
    subject.payment.status === "requires_action"
      ? advance(subject, { cancel: true })
      : subject.payment,
  );
}

function whileOpen(
  paymentId: string,
  step: (subject: Subject) => Attempt | Promise<Attempt>,
): Promise<Attempt> {
  return inTurn(paymentId, async () => {
    const [subject] = await selectSubject.run(db(), { paymentId });
    if (!subject) throw notFound("payment");
    return isOpen(subject.payment) && !subject.payment.needsStaff ? step(subject) : subject.payment;
  });
}

async function advance(subject: Subject, { cancel = false } = {}): Promise<Attempt> {
  const { payment, account } = subject;
  const gateway = availableProviders().includes(payment.provider)
    ? await gatewayFor(payment.provider)
    : null;
  const found = await inquire(gateway, subject, cancel);

  const call = await withAccount(account.id, async (change) => {
    const current = await change.payment(payment.id);
    noteFindings(change, current, found);
    if (gateway && found.outcome.kind === "ready")
      return {
        current,
        account: change.account,
        cleared: await clearToCharge(change, current, gateway),
      };
    await recordOutcome(change, current, {
      outcome: found.outcome,
      callsInDoubt: payment.callsInDoubt,
      toCharge: false,
    });
    return { current, account: change.account, cleared: false };
  });
  if (!gateway || !call.cleared) return call.current;

  const outcome = await gateway.charge(
    chargeRequest({ payment: call.current, account: call.account }),
    call.current.reference,
  );
  return withAccount(account.id, async (change) => {
    const current = await change.payment(payment.id);
    await recordOutcome(change, current, {
      outcome,
      callsInDoubt: call.current.callsInDoubt,
      toCharge: true,
    });
    return current;
  });
}

type Findings = Omit<Prepared, "outcome"> & { outcome: ChargeOutcome };

/** Finds out how the payment stands, without moving money. */
async function inquire(
  gateway: Gateway | null,
  subject: Subject,
  cancel: boolean,
): Promise<Findings> {
  const { payment, account } = subject;
  const only = (outcome: ChargeOutcome): Findings => ({
    outcome,
    customerReference: null,
    method: null,
  });
  if (!gateway)
    return only({ kind: "unavailable", detail: `No keys are set for ${payment.provider}.` });
  if (!payment.reference)
    return payment.callsInDoubt > 0
      ? only({ kind: "ready", reference: null })
      : gateway.prepare(chargeRequest(subject));

  const abandoned =
    payment.status === "requires_action" &&
    (cancel || account.deletedAt !== null || timeOf(account) >= customerDeadline(payment));
  return only(
    await (abandoned ? gateway.cancel(payment.reference) : gateway.lookUp(payment.reference)),
  );
}

function noteFindings(
  change: AccountChange,
  payment: Attempt,
  { outcome, customerReference, method }: Findings,
): void {
  rememberCustomer(change, payment.provider, customerReference);
  if (outcome.kind === "ready") payment.reference ??= outcome.reference;
  // Preparing is repeated after an outage, and must then be given the same source.
  if (!method || payment.newMethod || outcome.kind === "unavailable") return;
  if (!isOpen(payment)) return removeAtProvider(change, method);
  payment.newMethod = method;
  payment.methodLabel = methodLabel(method);
  payment.source = {
    kind: "stored",
    reference: method.reference,
    customerReference: method.customerReference ?? customerReference,
  };
}

/** Counts the call as in doubt before it is made, so that a crash cannot hide it. */
async function clearToCharge(
  change: AccountChange,
  payment: Attempt,
  gateway: Gateway,
): Promise<boolean> {
  if (!isOpen(payment) || payment.needsStaff) return false;
  if (payment.callsInDoubt === 0 && !isStillWanted(change, payment)) {
    await settleCanceled(change, payment);
    return false;
  }
  if (
    !payment.reference &&
    payment.inDoubtSince &&
    change.now >= addMs(payment.inDoubtSince, gateway.keyLifetimeMs - KEY_MARGIN_MS)
  ) {
    handToStaff(payment, "The provider never answered, and asking again could now charge twice.");
    change.record(
      "A payment's outcome is unknown. Support will check it with the provider; nothing more is charged until then.",
    );
    return false;
  }
  Object.assign(payment, {
    status: "pending",
    action: null,
    callsInDoubt: payment.callsInDoubt + 1,
    inDoubtSince: payment.inDoubtSince ?? change.now,
  });
  return true;
}

function isStillWanted(change: AccountChange, { order, payer, methodId }: Attempt): boolean {
  // Perseat's own charge does not go ahead on a method that has been removed while it waited.
  if (!payer && !change.methods.some(({ id }) => id === methodId)) return false;
  if (order.kind !== "invoice") return canFulfil(change, order);
  return !(change.account.deletedAt && change.collection?.kind === "renewal");
}

function chargeRequest({ payment, account }: Subject): ChargeRequest {
  const { id, amount, currency, source, provider } = payment;
  return {
    paymentId: id,
    amount,
    currency,
    source,
    customer: {
      accountId: account.id,
      name: account.name,
      reference: account.providerCustomers[provider] ?? null,
    },
    saveMethod: payment.methodId === null,
    customerPresent: payment.payer !== null,
    returnUrl: settings().publicUrl + accountPaths(account.id).payment(id),
  };
}

/** Makes the charges that the account has queued, one method after another, without waiting for the worker. */
export async function advanceQueuedPayments(accountId: string): Promise<void> {
  for (;;) {
    const { openPayment } = await readAccount(accountId);
    if (!openPayment || openPayment.checkAt || openPayment.needsStaff) return;
    await advancePaymentIfDue(openPayment.id);
  }
}
