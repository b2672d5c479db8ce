import { z } from "zod";
import { requestOrigin } from "../../auth/request-source";
import { Refusal } from "../../domain/refusal";
import { settings } from "../../platform/settings";
import type { CheckoutResult, PaymentView } from "../../views/payment";
import { type AccountAnswer, showAccount } from "./account";
import { DECLINE_REASONS, PAYMENT_STATUSES, PROVIDERS } from "../../domain/types";
import { instant, money } from "./values";

export const paymentAnswer = z
  .object({
    id: z.string(),
    accountId: z.string(),
    status: z.enum(PAYMENT_STATUSES),
    actionUrl: z
      .string()
      .nullable()
      .describe("Under `requires_action`, the page on which an administrator finishes it."),
    amount: money,
    currency: z.string(),
    provider: z.enum(PROVIDERS),
    method: z.string().nullable().describe('Such as "Visa ending in 4242".'),
    invoiceId: z.string().nullable(),
    declineReason: z.enum(DECLINE_REASONS).nullable(),
    createdAt: instant,
  })
  .meta({ id: "Payment", description: "One attempt to take money." });

/** Our own page is linked on the host for which this client also gets its sign-in links. */
export function showPayment(
  payment: PaymentView,
  headers: Headers,
): z.output<typeof paymentAnswer> {
  const ours = `${settings().publicUrl}/`;
  const { actionUrl: url } = payment;
  const actionUrl = url?.startsWith(ours)
    ? `${requestOrigin(headers)}/${url.slice(ours.length)}`
    : url;
  return paymentAnswer.parse({ ...payment, actionUrl });
}

/** The account once it is paid for, a 202 while the outcome is unknown, and a 402 if it needs the customer. */
export async function showCheckout(
  accountId: string,
  { payment }: CheckoutResult,
  headers: Headers,
): Promise<AccountAnswer | Response> {
  if (!payment || payment.status === "succeeded") return showAccount(accountId);
  const shown = showPayment(payment, headers);
  if (payment.status === "pending") return Response.json(shown, { status: 202 });
  throw new Refusal("authentication_required", "The customer has to confirm this payment.", {
    extra: { payment: shown },
  });
}
