import type { Caller } from "../accounts/caller";
import type { AccountChange } from "../accounts/change";
import type { AccountState } from "../accounts/state";
import type { MethodChoice } from "../domain/inputs";
import { isChargeable, requireExpectedTotal, requireWithinLimit } from "../domain/quote";
import { invalidField, Refusal } from "../domain/refusal";
import type { Business, Order } from "../domain/types";
import { amountProblem } from "../gateways/paypal/amounts";
import { type Attempt, chosenFunding, newSource, startPayment } from "../payments/attempts";
import { advancePaymentIfDue } from "./advance-payment";
import { changeAccount } from "./change-account";
import { fulfilOrder, type Purchase } from "./fulfil-order";
import { advanceSetup, startSetup } from "./set-up-method";

export type PaymentInput = { paymentMethod?: MethodChoice; expectedTotal?: number };

/** What a checkout has recorded, and must now take to a provider. Neither, if it is already done. */
export type Started = { paymentId?: string; setupId?: string };

/** The account as it would be with the business details that were typed beside the order. */
export function withBusiness<State extends AccountState>(
  state: State,
  business: Business | undefined,
): AccountState {
  return business ? { ...state, account: { ...state.account, business } } : state;
}

export function requireBusiness({ account }: AccountState): void {
  if (!account.business)
    throw new Refusal("business_details_required", "Enter the business details before paying.");
}

/** Records the attempt of a customer who is paying now. */
export function startCustomerPayment(
  change: AccountChange,
  due: { amount: number; currency: string; order: Order; invoiceId?: string },
  choice: MethodChoice | undefined,
): Started {
  const funding = chosenFunding(change, choice);
  const problem = funding.provider === "paypal" && amountProblem(due.amount, due.currency);
  if (problem) throw invalidField("paymentMethod", problem);
  return { paymentId: startPayment(change, { ...funding, ...due, payer: change.actor }).id };
}

export async function placeOrder(
  change: AccountChange,
  order: Purchase,
  { paymentMethod, expectedTotal }: PaymentInput,
): Promise<Started> {
  const { quote } = order;
  requireWithinLimit(quote, "This order");
  requireExpectedTotal(quote, expectedTotal);
  if (isChargeable(quote)) {
    requireBusiness(change);
    return startCustomerPayment(
      change,
      { amount: quote.total, currency: quote.currency, order },
      paymentMethod,
    );
  }

  // Nothing is charged, but a new method is still stored first: renewals will need it.
  if (paymentMethod && "token" in paymentMethod) {
    newSource(paymentMethod, "paymentMethod.provider");
    return { setupId: await startSetup(change, paymentMethod.provider, order) };
  }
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
