import { z } from "zod";
import type { Collection } from "../../../db/schema/payments";
import type { Caller } from "../../accounts/caller";
import type { AccountState } from "../../accounts/state";
import { checkOut, startCustomerPayment } from "../../billing/checkout";
import { readAccount } from "../../billing/with-account";
import { requireExpectedTotal } from "../../domain/quote";
import { Refusal } from "../../domain/refusal";
import type { Quote } from "../../domain/types";
import { requireNoOpenPayment } from "../../payments/conflicts";
import { readInvoice } from "../../views/invoice";
import { type CheckoutResult, checkoutResult } from "../../views/payment";
import { paymentFields } from "../payments/payment-input.schema";

export const resumePaymentSchema = z.strictObject(paymentFields);

function requireUnpaid({ collection }: AccountState): Collection {
  if (!collection) throw new Refusal("nothing_to_pay", "This account has no unpaid invoice.");
  return collection;
}

export async function previewResumePayment(accountId: string): Promise<Quote> {
  const { invoiceId, amount, currency } = requireUnpaid(await readAccount(accountId));
  const { lines, taxRate, tax, taxExemption } = await readInvoice(invoiceId);
  return { currency, lines, subtotal: amount - tax, taxRate, tax, taxExemption, total: amount };
}

/** Pays the unpaid invoice with a method of the customer's choice, which becomes primary. */
export async function resumePayment(
  accountId: string,
  input: z.output<typeof resumePaymentSchema>,
  caller: Caller,
): Promise<CheckoutResult> {
  const payment = await checkOut(accountId, input, caller, async (change) => {
    const { invoiceId, amount, currency } = requireUnpaid(change);
    requireExpectedTotal({ total: amount, currency }, input.expectedTotal);
    requireNoOpenPayment(change);
    return startCustomerPayment(
      change,
      { amount, currency, invoiceId, order: { kind: "invoice" } },
      input.paymentMethod,
    );
  });
  return checkoutResult(payment);
}
