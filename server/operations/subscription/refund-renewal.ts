import { and, asc, eq, gt, gte, inArray, ne } from "drizzle-orm";
import { z } from "zod";
import { invoices } from "../../../db/schema/invoices";
import { refunds } from "../../../db/schema/payments";
import type { Caller } from "../../accounts/caller";
import type { AccountState } from "../../accounts/state";
import { changeAccount } from "../../billing/change-account";
import { startRefund } from "../../billing/start-refund";
import { readAccount } from "../../billing/with-account";
import { addDays, formatDate } from "../../domain/calendar";
import { scale, sum } from "../../domain/money";
import { precedes, requireExpectedTotal } from "../../domain/quote";
import { Refusal } from "../../domain/refusal";
import type { Actor, Quote } from "../../domain/types";
import {
  amountLeft,
  type ChargedInvoice,
  isRefundable,
  quoteRefund,
} from "../../invoices/refundable";
import { requireSettledSubscription } from "../../payments/conflicts";
import { catalog } from "../../platform/catalog";
import { db, type Queryable } from "../../platform/database";
import { endSubscription } from "../../subscriptions/lifecycle";
import { payOutRefund } from "../invoices/refund-invoice";
import { paymentFields } from "../payments/payment-input.schema";

export const refundRenewalSchema = z.strictObject({ expectedTotal: paymentFields.expectedTotal });

/** Amounts are negative. `until` is the end of the administrator's time to ask for it. */
export type RefundPreview = Quote & { until: string; method: string | null };

type Part = { invoice: ChargedInvoice; amount: number };
type Plan = { parts: Part[]; periodStart: Date; preview: RefundPreview };

const nothingToRefund = (why: string, extra?: Record<string, unknown>): Refusal =>
  new Refusal("nothing_to_refund", why, { extra });

/** What of an invoice paid for the period, with its share of the tax, and has not been returned yet. */
async function partOf(tx: Queryable, invoice: ChargedInvoice, periodStart: Date): Promise<Part> {
  const subtotal = sum(
    invoice.lines.filter((line) => !precedes(line, periodStart)).map(({ amount }) => amount),
  );
  const staysPaid =
    invoice.total - subtotal - (subtotal > 0 ? scale(invoice.tax, subtotal, invoice.subtotal) : 0);
  return { invoice, amount: (await amountLeft(tx, invoice)) - staysPaid };
}

async function requireAllowance(
  tx: Queryable,
  { account, now }: AccountState,
  until: Date,
): Promise<void> {
  const { days, seller } = catalog();
  if (now >= until)
    throw nothingToRefund(
      `A renewal can be refunded for ${days.refundWindow} days, which ended on ${formatDate(until)}.`,
    );
  const recent = and(
    eq(refunds.accountId, account.id),
    eq(refunds.origin, "renewal"),
    ne(refunds.status, "failed"),
    gt(refunds.createdAt, addDays(now, -days.refundInterval)),
  );
  if (await tx.$count(refunds, recent)) {
    throw nothingToRefund(
      `A renewal was already refunded in the last ${days.refundInterval} days. For another, write to ${seller.supportEmail}.`,
      { supportEmail: seller.supportEmail },
    );
  }
}

/** The period's renewal, and any seats that were added to it and paid for since. Staff are not bound by the allowance. */
async function plan(tx: Queryable, state: AccountState, asker: Actor["kind"]): Promise<Plan> {
  const periodStart = state.subscription?.periodStart;
  if (!periodStart) throw nothingToRefund("This account has no subscription.");
  const issued = await tx
    .select()
    .from(invoices)
    .where(
      and(
        eq(invoices.accountId, state.account.id),
        inArray(invoices.type, ["renewal", "seats"]),
        gte(invoices.issuedAt, periodStart),
      ),
    )
    .orderBy(asc(invoices.seq));
  const renewal = issued.find(
    (invoice) => invoice.periodStart?.getTime() === periodStart.getTime(),
  );
  if (!renewal?.paidAt)
    throw nothingToRefund("This billing period did not start with a paid renewal.");

  const until = addDays(renewal.issuedAt, catalog().days.refundWindow);
  if (asker !== "staff") await requireAllowance(tx, state, until);
  const paid = issued.flatMap((invoice) => (isRefundable(invoice) ? [invoice] : []));
  const parts = (await Promise.all(paid.map((invoice) => partOf(tx, invoice, periodStart)))).filter(
    ({ amount }) => amount > 0,
  );
  const quotes = await Promise.all(
    parts.map(({ invoice, amount }) => quoteRefund(tx, invoice, amount)),
  );
  const [first] = quotes;
  if (!first) throw nothingToRefund("Nothing is left to refund for this billing period.");

  const totalOf = (field: "subtotal" | "tax" | "total"): number =>
    sum(quotes.map((quote) => quote[field]));
  const quote = {
    ...first,
    lines: quotes.flatMap(({ lines }) => lines),
    subtotal: totalOf("subtotal"),
    tax: totalOf("tax"),
    total: totalOf("total"),
  };
  return {
    parts,
    periodStart,
    preview: { ...quote, until: until.toISOString(), method: renewal.paidWith },
  };
}

export async function previewRenewalRefund(
  accountId: string,
  asker: Actor["kind"] = "user",
): Promise<RefundPreview> {
  return (await plan(db(), await readAccount(accountId), asker)).preview;
}

/** Returns all that was paid for the present period, and pauses the subscription at once. */
export async function refundRenewal(
  accountId: string,
  { expectedTotal }: z.output<typeof refundRenewalSchema>,
  caller: Caller,
): Promise<void> {
  const refundIds = await changeAccount(accountId, caller, async (change) => {
    const { parts, periodStart, preview } = await plan(change.tx, change, caller.actor.kind);
    requireSettledSubscription(change);
    requireExpectedTotal(preview, expectedTotal);

    const ids = [];
    for (const { invoice, amount } of parts) {
      const tracked = change.rows.invoices.track(invoice) as ChargedInvoice;
      ids.push((await startRefund(change, tracked, amount, "renewal")).id);
    }
    // The period is given back whole, so seats added in it are no longer owed either.
    change.account.unbilledLines = change.account.unbilledLines.filter((line) =>
      precedes(line, periodStart),
    );
    await endSubscription(change, "paused");
    change.record("Paused the subscription, as its renewal was refunded.");
    return ids;
  });
  for (const refundId of refundIds) await payOutRefund(refundId);
}
