import { eq } from "drizzle-orm";
import { payments } from "../../db/schema/payments";
import { accountPaths } from "../domain/paths";
import { notFound, Refusal } from "../domain/refusal";
import type {
  CustomerAction,
  DeclineReason,
  Order,
  PaymentStatus,
  Provider,
} from "../domain/types";
import { DECLINE_MESSAGES } from "../domain/wording";
import type { Attempt } from "../payments/attempts";
import { db } from "../platform/database";
import { settings } from "../platform/settings";

export type PaymentView = {
  id: string;
  accountId: string;
  status: PaymentStatus;
  buys: Order["kind"];
  amount: number;
  currency: string;
  provider: Provider;
  method: string | null;
  invoiceId: string | null;
  declineReason: DeclineReason | null;
  createdAt: string;
  /** Where a person finishes a payment that requires action. */
  actionUrl: string | null;
  /** What a browser needs to finish it in place. `reference` is PayPal's order, or Stripe's intent. */
  action: (CustomerAction & { reference: string }) | null;
};

/** How a checkout ended. No payment means that nothing had to be charged. */
export type CheckoutResult = { payment: PaymentView | null };

export function presentPayment(payment: Attempt): PaymentView {
  const { id, accountId, status, amount, currency, provider, invoiceId, declineReason, reference } =
    payment;
  const action =
    status === "requires_action" && payment.action && reference
      ? { ...payment.action, reference }
      : null;
  const ourPage = settings().publicUrl + accountPaths(accountId).payment(id);
  return {
    id,
    accountId,
    status,
    buys: payment.order.kind,
    amount,
    currency,
    provider,
    method: payment.methodLabel,
    invoiceId,
    declineReason,
    createdAt: payment.createdAt.toISOString(),
    actionUrl: action && (action.provider === "paypal" ? action.approvalUrl : ourPage),
    action,
  };
}

/** Pass the account wherever the caller may see only that one. */
export async function readPayment(paymentId: string, accountId?: string): Promise<PaymentView> {
  const [payment] = await db().select().from(payments).where(eq(payments.id, paymentId));
  if (!payment || (accountId !== undefined && payment.accountId !== accountId))
    throw notFound("payment");
  return presentPayment(payment);
}

/** A payment that failed or was cancelled is a refusal. Any other has succeeded or still can. */
export function checkoutResult(attempt: Attempt | null): CheckoutResult {
  const payment = attempt && presentPayment(attempt);
  if (payment?.status !== "failed" && payment?.status !== "canceled") return { payment };
  const { declineReason } = payment;
  const why = declineReason ? DECLINE_MESSAGES[declineReason] : "The payment was cancelled.";
  const money = attempt?.chargeReference ? "The money is being returned." : "Nothing was charged.";
  throw new Refusal("payment_declined", `${why} ${money}`, { extra: { declineReason, payment } });
}
