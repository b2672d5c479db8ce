import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { buyerOf, offeredProducts, pricingOf } from "../../accounts/pricing";
import type { AccountState } from "../../accounts/state";
import { requireNotDeleted } from "../../billing/change-account";
import { checkOut, placeOrder, requireBusiness, withBusiness } from "../../billing/checkout";
import type { Purchase } from "../../billing/fulfil-order";
import { readAccount } from "../../billing/with-account";
import { cycleSchema, seatCountsSchema } from "../../domain/inputs";
import { makeQuote, requireWithinLimit } from "../../domain/quote";
import { invalidField, Refusal } from "../../domain/refusal";
import { firstTerm, termLines, withSeatCounts } from "../../domain/subscription";
import type { Line, Quote } from "../../domain/types";
import { usedLines } from "../../invoices/void";
import { requireNoOpenPayment } from "../../payments/conflicts";
import { readInvoice } from "../../views/invoice";
import { type CheckoutResult, checkoutResult } from "../../views/payment";
import { applyAccountUpdate } from "../accounts/update-account";
import { businessField, paymentFields } from "../payments/payment-input.schema";

export const purchaseSubscriptionSchema = z.strictObject({
  cycle: cycleSchema,
  seats: seatCountsSchema,
  ...paymentFields,
  ...businessField,
});

type Input = z.output<typeof purchaseSubscriptionSchema>;

function plan(state: AccountState, { cycle, seats }: Input, carried: Line[]): Purchase {
  const items = withSeatCounts([], seats, offeredProducts(state));
  if (items.length === 0) throw invalidField("seats", "Choose at least one seat.");
  if (state.subscription)
    throw new Refusal(
      "already_subscribed",
      "This account already has a subscription. Change its seats instead.",
    );

  const lines = [...carried, ...termLines(firstTerm(cycle, items, state.now))];
  const quote = makeQuote(lines, pricingOf(state), state.now);
  requireWithinLimit(quote, "This order");
  return { kind: "subscription", cycle, items, quote, buyer: buyerOf(state) };
}

/** What a new subscription would also have to pay: seats that were used before, and never paid for. */
async function carriedLines({ collection, account }: AccountState): Promise<Line[]> {
  const unpaid = collection ? usedLines(await readInvoice(collection.invoiceId)) : [];
  return [...unpaid, ...account.unbilledLines];
}

export async function previewPurchase(accountId: string, input: Input): Promise<Quote> {
  const state = withBusiness(await readAccount(accountId), input.business);
  requireNotDeleted(state);
  return plan(state, input, await carriedLines(state)).quote;
}

/** A first purchase, or one after a pause or a lapse. The instant of payment becomes the anchor. */
export async function purchaseSubscription(
  accountId: string,
  input: Input,
  caller: Caller,
): Promise<CheckoutResult> {
  const payment = await checkOut(accountId, input, caller, async (change) => {
    applyAccountUpdate(change, { business: input.business });
    const unpaid = change.collection
      ? usedLines(await change.invoice(change.collection.invoiceId))
      : [];
    const order = plan(change, input, [...unpaid, ...change.account.unbilledLines]);
    requireBusiness(change);
    requireNoOpenPayment(change);
    return placeOrder(change, order, input);
  });
  return checkoutResult(payment);
}
