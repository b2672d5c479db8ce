import { eq } from "drizzle-orm";
import { z } from "zod";
import { type Refund, refunds } from "../../../db/schema/payments";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import type { Draft } from "../../accounts/state";
import { changeAccount } from "../../billing/change-account";
import { returnUnappliedPayment, startRefund } from "../../billing/start-refund";
import { formatMoney } from "../../domain/money";
import { notFound, Refusal } from "../../domain/refusal";
import { idSchema } from "../../domain/text";
import { amountLeft, isRefundable } from "../../invoices/refundable";
import { db } from "../../platform/database";
import { payOutRefund } from "../invoices/refund-invoice";

export const reviewRefundSchema = z.strictObject({ refundId: idSchema });

type Input = z.output<typeof reviewRefundSchema>;

/** Takes the refund off the queue, and lets only the first of two people act on it. */
async function review<Result>(
  refundId: string,
  caller: Caller,
  act: (change: AccountChange, refund: Draft<Refund>) => Promise<Result>,
): Promise<Result> {
  const [found] = await db().select().from(refunds).where(eq(refunds.id, refundId));
  if (!found) throw notFound("refund");
  return changeAccount(
    found.accountId,
    caller,
    async (change) => {
      const refund = await change.refund(refundId);
      if (refund.reviewedAt)
        throw new Refusal("conflict", "This refund has been dealt with in the meantime.");
      refund.reviewedAt = change.now;
      return act(change, refund);
    },
    { evenIfDeleted: true },
  );
}

export function markRefundReviewed({ refundId }: Input, caller: Caller): Promise<void> {
  return review(refundId, caller, async (change, { status, amount, currency }) => {
    if (status === "failed")
      change.record(
        `Closed the failed refund of ${formatMoney(amount, currency)} without a retry.`,
      );
  });
}

async function startAgain(change: AccountChange, failed: Draft<Refund>): Promise<string> {
  const { status, invoiceId, paymentId, amount, currency, origin } = failed;
  if (status !== "failed") throw new Refusal("conflict", "This refund has not failed.");
  if (!invoiceId) return returnUnappliedPayment(change, await change.payment(paymentId!)).id;

  const invoice = await change.invoice(invoiceId);
  const left = await amountLeft(change.tx, invoice);
  if (!isRefundable(invoice) || amount > left) {
    throw new Refusal(
      "nothing_to_refund",
      `Only ${formatMoney(left, currency)} is left to refund. Refund it from the invoice's page.`,
    );
  }
  return (await startRefund(change, invoice, amount, origin === "renewal" ? origin : "staff")).id;
}

/** A failure is final at the provider, so this is a new refund of the same amount. */
export async function retryRefund({ refundId }: Input, caller: Caller): Promise<void> {
  await payOutRefund(await review(refundId, caller, startAgain));
}
