import { memberships } from "../../db/schema/accounts";
import type { Invoice } from "../../db/schema/invoices";
import type { AccountChange } from "../accounts/change";
import { changeDetails } from "../accounts/details";
import { actingAdministrator, isMember } from "../accounts/members";
import type { AccountState, Draft } from "../accounts/state";
import { grantPurchasedCredits } from "../credits/grant";
import { formatMoney } from "../domain/money";
import { isTooSmall } from "../domain/quote";
import { nextBillingAt, termLines } from "../domain/subscription";
import type { InvoiceType, Purchase, Quote } from "../domain/types";
import { countOf } from "../domain/wording";
import { issueInvoice, markPaid } from "../invoices/issue";
import { voidUnpaidInvoice } from "../invoices/void";
import { startSubscription } from "../subscriptions/lifecycle";
import { applySeatCounts, describeSeats } from "../subscriptions/seat-counts";

const INVOICE_TYPE: Record<Purchase["kind"], InvoiceType> = {
  subscription: "purchase",
  seats: "seats",
  credits: "sms",
};

/** False once the account has moved on while the order was being paid. */
export function canFulfil({ account, subscription }: AccountState, { kind }: Purchase): boolean {
  if (account.deletedAt) return false;
  return kind === "credits" || (kind === "seats") === (subscription !== null);
}

/** Hands over what was bought, with its invoice and confirmation. `method` is null if nothing was charged. */
export async function fulfilOrder(
  change: AccountChange,
  order: Purchase,
  method: string | null,
): Promise<Draft<Invoice> | null> {
  const buyerId = change.actor.kind === "system" ? null : await actingAdministrator(change);
  await noteFirstPurchase(change, buyerId);
  changeDetails(change, { business: order.business });
  const quote = order.kind === "subscription" ? await subscribe(change, order) : order.quote;
  if (order.kind === "seats") await applySeatCounts(change, order);

  const invoice = isTooSmall(quote)
    ? defer(change, quote)
    : issuePaidInvoice(change, order, quote, method);
  if (order.kind === "credits") {
    grantPurchasedCredits(change, order.credits, invoice?.id);
    change.record(`Bought ${countOf(order.credits, "SMS credit")}.`);
  }
  if (!invoice) return null;

  if (method)
    change.record(`Paid ${formatMoney(quote.total, quote.currency)} with ${method}.`, {
      invoiceId: invoice.id,
    });
  change.email(
    buyerId ? ["payments", { userId: buyerId }] : ["payments"],
    {
      kind: "order_confirmation",
      method,
      nextBillingAt: order.kind === "credits" ? null : nextBillingAt(change.subscription),
    },
    invoice.id,
  );
  return invoice;
}

async function noteFirstPurchase(
  { tx, account, now }: AccountChange,
  buyerId: string | null,
): Promise<void> {
  if (account.firstPurchaseAt) return;
  account.firstPurchaseAt = now;
  if (!buyerId) return;
  await tx
    .update(memberships)
    .set({ advanceNotice: true, payments: true, failures: true, cardExpiry: true })
    .where(isMember(account.id, buyerId));
}

/** Answers with the order's quote, its seats now dated from the instant at which they were paid for. */
async function subscribe(
  change: AccountChange,
  { cycle, items, quote }: Extract<Purchase, { kind: "subscription" }>,
): Promise<Quote> {
  // The order has carried over all that was still owed.
  await voidUnpaidInvoice(change);
  change.account.unbilledLines = [];
  const subscription = startSubscription(change, cycle, items, quote.currency);
  change.record(
    `Bought ${describeSeats(items)}, billed ${cycle === "annual" ? "annually" : "monthly"}.`,
  );
  return { ...quote, lines: [...quote.lines.slice(0, -items.length), ...termLines(subscription)] };
}

function issuePaidInvoice(
  change: AccountChange,
  { kind, buyer }: Purchase,
  quote: Quote,
  method: string | null,
): Draft<Invoice> {
  const term = kind === "subscription" ? change.subscription : null;
  const invoice = issueInvoice(change, {
    ...quote,
    type: INVOICE_TYPE[kind],
    buyer,
    periodStart: term?.periodStart ?? null,
    periodEnd: term?.periodEnd ?? null,
  });
  markPaid(change, invoice, method);
  return invoice;
}

function defer(change: AccountChange, { lines, total, currency }: Quote): null {
  change.account.unbilledLines = [...change.account.unbilledLines, ...lines];
  change.record(
    `${formatMoney(total, currency)} is too little to charge, and moves to the next invoice.`,
  );
  return null;
}
