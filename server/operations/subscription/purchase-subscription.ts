import { z } from "zod";
import type { Invoice } from "../../../db/schema/invoices";
import type { Caller } from "../../accounts/caller";
import { offeredProducts } from "../../accounts/pricing";
import type { AccountState, Draft } from "../../accounts/state";
import { requireNotDeleted } from "../../billing/change-account";
import { checkOut, placeOrder, priceOrder, requireBusiness } from "../../billing/checkout";
import { readAccount } from "../../billing/with-account";
import { cycleSchema, seatCountsSchema } from "../../domain/inputs";
import { invalidField, Refusal } from "../../domain/refusal";
import { firstTerm, termLines, withSeatCounts } from "../../domain/subscription";
import type { Line, Purchase, Quote } from "../../domain/types";
import { usedLines } from "../../invoices/void";
import { requireNoOpenPayment } from "../../payments/conflicts";
import { readInvoice } from "../../views/invoice";
import { type CheckoutResult, checkoutResult } from "../../views/payment";
import { businessField, paymentFields } from "../payments/payment-input.schema";

export const purchaseSubscriptionSchema = z.strictObject({
  cycle: cycleSchema,
  seats: seatCountsSchema,
  ...paymentFields,
  ...businessField,
});

type Input = z.output<typeof purchaseSubscriptionSchema>;

/** What a new subscription also has to pay: seats that were used before, and never paid for. */
async function carriedLines(
  { collection, account }: AccountState,
  findInvoice: (id: string) => Promise<Draft<Invoice>>,
): Promise<Line[]> {
  const unpaid = collection ? usedLines(await findInvoice(collection.invoiceId)) : [];
  return [...unpaid, ...account.unbilledLines];
}

function plan(state: AccountState, { cycle, seats, business }: Input, carried: Line[]): Purchase {
  const items = withSeatCounts([], seats, offeredProducts(state));
  if (items.length === 0) throw invalidField("seats", "Choose at least one seat.");
  if (state.subscription)
    throw new Refusal(
      "already_subscribed",
      "This account already has a subscription. Change its seats instead.",
    );

  const lines = [...carried, ...termLines(firstTerm(cycle, items, state.now))];
  return { kind: "subscription", cycle, items, ...priceOrder(state, lines, business) };
}

export async function previewPurchase(accountId: string, input: Input): Promise<Quote> {
  const state = await readAccount(accountId);
  requireNotDeleted(state);
  return plan(state, input, await carriedLines(state, readInvoice)).quote;
}

/** A first purchase, or one after a pause or a lapse. The instant of payment becomes the anchor. */
export async function purchaseSubscription(
  accountId: string,
  input: Input,
  caller: Caller,
): Promise<CheckoutResult> {
  const payment = await checkOut(accountId, input, caller, async (change) => {
    const order = plan(change, input, await carriedLines(change, (id) => change.invoice(id)));
    // Even if nothing is charged today, as the renewals will be.
    requireBusiness(order);
    requireNoOpenPayment(change);
    return placeOrder(change, order, input);
  });
  return checkoutResult(payment);
}
