import type { Invoice } from "../../db/schema/invoices";
import type { Collection } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import type { Draft } from "../accounts/state";
import { dunningDates } from "../domain/dunning";
import { inChargingOrder, whyPassedOver } from "../domain/methods";
import { formatMoney } from "../domain/money";
import { nextBillingAt } from "../domain/subscription";
import type { MethodFailure, Quote } from "../domain/types";
import { methodLabel } from "../domain/wording";
import { announceInvoice, markPaid } from "../invoices/issue";
import { fundingOf, startPayment } from "../payments/attempts";
import { catalog } from "../platform/catalog";

/** Starts charging the account's methods for an invoice that has just been issued. */
export async function startCollecting(
  change: AccountChange,
  invoice: Draft<Invoice>,
  { total, currency }: Quote,
  kind: Collection["kind"],
): Promise<void> {
  change.collection = {
    accountId: change.account.id,
    invoiceId: invoice.id,
    kind,
    amount: total,
    currency,
    failures: [],
    failedAt: null,
    lastRetryDay: 0,
    warnedAt: null,
    extraDays: 0,
  };
  if (total === 0) await finishCollecting(change, { method: null });
  else await chargeNextMethod(change);
}

/** The primary first, then each secondary, oldest first. Called again after each decline. */
export async function chargeNextMethod(change: AccountChange): Promise<void> {
  const { collection, methods, now } = change;
  if (!collection) return;
  const untried = inChargingOrder(methods).filter(
    ({ id }) => !collection.failures.some(({ methodId }) => methodId === id),
  );

  for (const method of untried) {
    const reason = whyPassedOver(method, now);
    if (!reason) {
      const { invoiceId, amount, currency } = collection;
      startPayment(change, {
        amount,
        currency,
        invoiceId,
        order: { kind: "invoice" },
        payer: null,
        fallback: !method.isPrimary,
        ...fundingOf(method),
      });
      return;
    }
    collection.failures = [
      ...collection.failures,
      { methodId: method.id, method: methodLabel(method), reason },
    ];
  }
  await noMethodPaid(change, collection);
}

async function noMethodPaid(change: AccountChange, collection: Collection): Promise<void> {
  const { invoiceId, amount, currency, failures, kind } = collection;
  announceInvoice(change, "invoice.payment_failed", await change.invoice(invoiceId));
  if (collection.failedAt) {
    change.record(
      `Tried again to collect ${formatMoney(amount, currency)}, and no payment method paid.`,
      { invoiceId },
    );
    return;
  }

  collection.failedAt = change.now;
  change.record(`Could not collect ${formatMoney(amount, currency)}: no payment method paid.`, {
    invoiceId,
    alert: true,
  });
  if (change.account.deletedAt) return;

  const seatsAtStake = kind === "renewal";
  if (seatsAtStake) change.setStatus("past_due");
  const { retry, suspendAt, lapseAt } = dunningDates(
    { ...collection, failedAt: change.now },
    catalog().days,
  );
  change.email(["payments"], { kind: "invoice_issued" }, invoiceId);
  change.email(["failures"], {
    kind: "payment_failed",
    amount,
    currency,
    failures,
    retryAt: retry?.at.toISOString() ?? null,
    suspendAt: seatsAtStake ? suspendAt.toISOString() : null,
    lapseAt: seatsAtStake ? lapseAt.toISOString() : null,
  });
}

type Settlement = {
  /** Null where nothing was charged. */
  method: string | null;
  methodId?: string | null;
  /** The methods that were tried before the one that paid. */
  passedOver?: MethodFailure[];
  /** Gets the receipt whatever notifications they chose. */
  payerId?: string | null;
};

/** The unpaid invoice has been paid. The billing date stays where it is. */
export async function finishCollecting(
  change: AccountChange,
  { method, methodId = null, passedOver = [], payerId }: Settlement,
): Promise<void> {
  const { collection, subscription } = change;
  if (!collection) return;
  const { invoiceId, amount, currency, failedAt } = collection;
  markPaid(change, await change.invoice(invoiceId), method);
  change.collection = null;
  if (subscription) {
    subscription.lastRenewalMethodId = methodId;
    change.setStatus("active");
  }

  if (method)
    change.record(`Paid ${formatMoney(amount, currency)} with ${method}.`, {
      invoiceId,
      alert: failedAt !== null || passedOver.length > 0,
    });
  change.email(
    payerId ? ["payments", { userId: payerId }] : ["payments"],
    { kind: "payment_receipt", method, passedOver, nextBillingAt: nextBillingAt(subscription) },
    invoiceId,
  );
}
