import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { buyerOf, pricingOf } from "../../accounts/pricing";
import type { AccountState } from "../../accounts/state";
import { requireNotDeleted } from "../../billing/change-account";
import { checkOut, placeOrder, withBusiness } from "../../billing/checkout";
import type { Purchase } from "../../billing/fulfil-order";
import { readAccount } from "../../billing/with-account";
import { creditCountSchema } from "../../domain/inputs";
import { makeQuote } from "../../domain/quote";
import { Refusal } from "../../domain/refusal";
import { creditsLine } from "../../domain/sms-prices";
import type { Quote } from "../../domain/types";
import { requireNoOpenPayment } from "../../payments/conflicts";
import { catalog } from "../../platform/catalog";
import { type CheckoutResult, checkoutResult } from "../../views/payment";
import { applyAccountUpdate } from "../accounts/update-account";
import { businessField, paymentFields } from "../payments/payment-input.schema";

export const buyCreditsSchema = z.strictObject({
  credits: creditCountSchema,
  ...paymentFields,
  ...businessField,
});

type Input = z.output<typeof buyCreditsSchema>;

function plan(state: AccountState, { credits }: Input): Purchase {
  const quote = makeQuote([creditsLine(credits, catalog())], pricingOf(state), state.now);
  if (state.account.status === "suspended")
    throw new Refusal(
      "account_suspended",
      "The account is suspended. Resume payment before adding credits.",
    );
  return { kind: "credits", credits, quote, buyer: buyerOf(state) };
}

export async function previewCredits(accountId: string, input: Input): Promise<Quote> {
  const state = withBusiness(await readAccount(accountId), input.business);
  requireNotDeleted(state);
  return plan(state, input).quote;
}

export async function buyCredits(
  accountId: string,
  input: Input,
  caller: Caller,
): Promise<CheckoutResult> {
  const payment = await checkOut(accountId, input, caller, (change) => {
    applyAccountUpdate(change, { business: input.business });
    const order = plan(change, input);
    requireNoOpenPayment(change);
    return placeOrder(change, order, input);
  });
  return checkoutResult(payment);
}
