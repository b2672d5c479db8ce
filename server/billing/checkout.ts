import type { Caller } from "../accounts/caller";
import type { AccountChange } from "../accounts/change";
import { buyerOf, pricingOf, withBusiness } from "../accounts/pricing";
import type { AccountState } from "../accounts/state";
import type { MethodChoice } from "../domain/inputs";
import { isChargeable, makeQuote, requireExpectedTotal, requireWithinLimit } from "../domain/quote";
import { invalidField, Refusal } from "../domain/refusal";
import type { Business, Line, Order, Purchase } from "../domain/types";
import { gatewayIfConnected } from "../gateways/registry";
import {
  type Attempt,
  chosenFunding,
  requireKnownChoice,
  startPayment,
} from "../payments/attempts";
import { advancePaymentIfDue } from "./advance-payment";
import { changeAccount } from "./change-account";
import { fulfilOrder } from "./fulfil-order";
import { advanceSetup, startSetup } from "./set-up-method";

export type PaymentInput = { paymentMethod?: MethodChoice; expectedTotal?: number };

/** What a checkout has recorded, and must now take to a provider. Neither, if it is already done. */
export type Started = { paymentId?: string; setupId?: string };

/** Prices the lines of a purchase, for the account as it would be with these business details. */
export function priceOrder(
  state: AccountState,
  lines: Line[],
  business: Business | undefined,
): Pick<Purchase, "quote" | "buyer" | "business"> {
  const buying = withBusiness(state, business);
  const quote = makeQuote(lines, pricingOf(buying), state.now);
  requireWithinLimit(quote, "This order");
  return { quote, buyer: buyerOf(buying), business };
}

export function requireBusiness({ buyer }: Purchase): void {
  if (!buyer.business)
    throw new Refusal("business_details_required", "Enter the business details before paying.");
}

/** Records the attempt of a customer who is paying now. */
export async function startCustomerPayment(
  change: AccountChange,
  due: { amount: number; currency: string; order: Order; invoiceId?: string },
  choice: MethodChoice | undefined,
): Promise<Started> {
  const funding = chosenFunding(change, choice);
  const gateway = await gatewayIfConnected(funding.provider);
  const problem = gateway?.amountProblem(due.amount, due.currency);
  if (problem) throw invalidField("paymentMethod", problem);
  return { paymentId: startPayment(change, { ...funding, ...due, payer: change.actor }).id };
}

export async function placeOrder(
  change: AccountChange,
  order: Purchase,
  { paymentMethod, expectedTotal }: PaymentInput,
): Promise<Started> {
  const { quote } = order;
  requireExpectedTotal(quote, expectedTotal);
  if (isChargeable(quote)) {
    requireBusiness(order);
    return startCustomerPayment(
      change,
      { amount: quote.total, currency: quote.currency, order },
      paymentMethod,
    );
  }

  if (paymentMethod) requireKnownChoice(change, paymentMethod);
  // Nothing is charged, but a new method is still stored first: renewals will need it.
  if (paymentMethod && "token" in paymentMethod)
    return { setupId: await startSetup(change, paymentMethod.provider, order) };
  await fulfilOrder(change, order, null);
  return {};
}

/** Commits what `start` records, then calls the provider. Answers with the payment, if there is one. */
export async function checkOut(
  accountId: string,
  { paymentMethod }: PaymentInput,
  caller: Caller,
  start: (change: AccountChange) => Promise<Started>,
): Promise<Attempt | null> {
  const { paymentId, setupId } = await changeAccount(accountId, caller, start);
  if (setupId && paymentMethod && "token" in paymentMethod) {
    const { status } = await advanceSetup(accountId, setupId, caller.actor, {
      kind: "token",
      token: paymentMethod.token,
    });
    if (status !== "saved")
      throw new Refusal(
        "payment_declined",
        "This card has to be confirmed with its bank, which takes a payment. Use another card.",
      );
  }
  return paymentId ? advancePaymentIfDue(paymentId) : null;
}
