import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import { changeDetails } from "../../accounts/details";
import { buyerOf, offeredProducts, pricingOf, withBusiness } from "../../accounts/pricing";
import type { AccountState } from "../../accounts/state";
import { requireNotDeleted } from "../../billing/change-account";
import { checkOut, placeOrder, type Started } from "../../billing/checkout";
import { readAccount } from "../../billing/with-account";
import { productIdSchema, seatCountsSchema } from "../../domain/inputs";
import { LIMITS } from "../../domain/limits";
import {
  isChargeable,
  makeQuote,
  requireExpectedTotal,
  requireWithinLimit,
} from "../../domain/quote";
import { addedSeatLines, willRenew, withSeatCounts } from "../../domain/subscription";
import { idSchema } from "../../domain/text";
import type { Quote, SubscriptionItem } from "../../domain/types";
import { voidUnpaidInvoice } from "../../invoices/void";
import { requireNoOpenPayment, requireSettledSubscription } from "../../payments/conflicts";
import { requireAssignable, requireSeatHolders } from "../../subscriptions/assignments";
import {
  endSubscription,
  requireRenewalPaid,
  requireSubscription,
} from "../../subscriptions/lifecycle";
import { applySeatCounts } from "../../subscriptions/seat-counts";
import { type NextPayment, nextPayment } from "../../views/next-payment";
import { type CheckoutResult, checkoutResult } from "../../views/payment";
import { businessField, paymentFields } from "../payments/payment-input.schema";
import { requireRenewable } from "./renewal-limit";

const usersByProduct = z.record(productIdSchema, z.array(idSchema).max(LIMITS.seatsPerProduct));

export const changeSeatsSchema = z.strictObject({
  seats: seatCountsSchema.describe("The new count of each product. Those left out stay."),
  release: usersByProduct.optional().describe("Who loses their seat if too few are renewed."),
  assign: usersByProduct.optional().describe("Who gets a seat, as far as seats are free."),
  ...paymentFields,
  ...businessField,
});

type Input = z.output<typeof changeSeatsSchema>;

/** The quote is for the added seats. An annual subscription pays it now, a monthly one on renewal. */
type Plan = { items: SubscriptionItem[]; quote: Quote; billedNow: boolean };

export type SeatsPreview = Quote & { dueToday: number; nextPayment: NextPayment | null };

function plan(state: AccountState, { seats, business }: Input): Plan {
  const items = withSeatCounts(state.subscription?.items ?? [], seats, offeredProducts(state));
  const subscription = requireSubscription(state);
  const lines = addedSeatLines(subscription, items, state.now);
  if (lines.length > 0) requireRenewalPaid(state);

  const billedNow = subscription.cycle === "annual" && lines.length > 0;
  const pricing = pricingOf(withBusiness(state, business));
  const quote = makeQuote(lines, pricing, billedNow ? state.now : subscription.periodEnd);
  requireWithinLimit(quote, "The added seats");
  requireRenewable(state, { items, business }, billedNow ? [] : lines);
  return { items, quote, billedNow };
}

export async function previewSeats(accountId: string, input: Input): Promise<SeatsPreview> {
  const state = await readAccount(accountId);
  requireNotDeleted(state);
  const { items, quote, billedNow } = plan(state, input);
  const chargedNow = billedNow && isChargeable(quote);
  const unbilledLines = [...state.account.unbilledLines, ...(chargedNow ? [] : quote.lines)];
  const after = {
    ...state,
    account: { ...state.account, unbilledLines },
    subscription: { ...requireSubscription(state), items },
  };
  const pausesAtOnce = state.collection !== null && !willRenew({ items });
  return {
    ...quote,
    dueToday: chargedNow ? quote.total : 0,
    nextPayment: pausesAtOnce ? null : nextPayment(withBusiness(after, input.business)),
  };
}

export async function startSeatChange(change: AccountChange, input: Input): Promise<Started> {
  const { release = {}, assign = {}, business } = input;
  const { items, quote, billedNow } = plan(change, input);
  await requireSeatHolders(change.tx, change.account.id, release);
  await requireAssignable(change, items, assign);
  if (billedNow) {
    requireNoOpenPayment(change);
    const buyer = buyerOf(withBusiness(change, business));
    return placeOrder(
      change,
      { kind: "seats", items, release, assign, quote, buyer, business },
      input,
    );
  }

  requireSettledSubscription(change);
  requireExpectedTotal(quote, input.expectedTotal);
  changeDetails(change, { business });
  if (change.collection && !willRenew({ items })) {
    await voidUnpaidInvoice(change);
    await endSubscription(change, "paused");
    change.record("Cancelled the subscription. It paused at once, as its renewal was unpaid.");
    return {};
  }
  change.account.unbilledLines = [...change.account.unbilledLines, ...quote.lines];
  await applySeatCounts(change, { items, release, assign });
  return {};
}

/** More seats than are paid for are usable at once. Fewer take effect on the next billing date. */
export async function changeSeats(
  accountId: string,
  input: Input,
  caller: Caller,
): Promise<CheckoutResult> {
  return checkoutResult(
    await checkOut(accountId, input, caller, (change) => startSeatChange(change, input)),
  );
}
