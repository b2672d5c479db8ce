import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import type { AccountState } from "../../accounts/state";
import { requireNotDeleted } from "../../billing/change-account";
import { checkOut, placeOrder, priceOrder, type Started } from "../../billing/checkout";
import { readAccount } from "../../billing/with-account";
import { creditCountSchema } from "../../domain/inputs";
import { Refusal } from "../../domain/refusal";
import { creditsLine } from "../../domain/sms-prices";
import type { Purchase, Quote } from "../../domain/types";
import { requireNoOpenPayment } from "../../payments/conflicts";
import { catalog } from "../../platform/catalog";
import { type CheckoutResult, checkoutResult } from "../../views/payment";
import { businessField, paymentFields } from "../payments/payment-input.schema";
import { requireRenewable } from "../subscription/renewal-limit";

export const buyCreditsSchema = z.strictObject({
  credits: creditCountSchema,
  ...paymentFields,
  ...businessField,
});

type Input = z.output<typeof buyCreditsSchema>;

function plan(state: AccountState, { credits, business }: Input): Purchase {
  const priced = priceOrder(state, [creditsLine(credits, catalog())], business);
  if (state.account.status === "suspended")
    throw new Refusal(
      "account_suspended",
      "The account is suspended. Resume payment before adding credits.",
    );
  requireRenewable(state, { business });
  return { kind: "credits", credits, ...priced };
}

export async function previewCredits(accountId: string, input: Input): Promise<Quote> {
  const state = await readAccount(accountId);
  requireNotDeleted(state);
  return plan(state, input).quote;
}

export function startCreditsPurchase(change: AccountChange, input: Input): Promise<Started> {
  const order = plan(change, input);
  requireNoOpenPayment(change);
  return placeOrder(change, order, input);
}

export async function buyCredits(
  accountId: string,
  input: Input,
  caller: Caller,
): Promise<CheckoutResult> {
  return checkoutResult(
    await checkOut(accountId, input, caller, (change) => startCreditsPurchase(change, input)),
  );
}
