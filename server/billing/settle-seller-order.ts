import { and, eq, isNull } from "drizzle-orm";
import { collectedPayments, sellerOrders } from "../../db/schema/fees";
import type { CollectedPaymentStatus } from "../domain/fees";
import { findCollected, scheduleFeeInvoice } from "../fees/collected-payments";
import { marketplace } from "../fees/marketplace";
import { db } from "../platform/database";
import { inTurn } from "../platform/in-turn";
import { readAccount, withAccount } from "./with-account";

/** A pending order is `unapproved`, `processing` at PayPal, or `unknown` if PayPal did not answer. */
type Standing =
  Exclude<CollectedPaymentStatus, "pending"> | "unapproved" | "processing" | "unknown";

function countPayment(accountId: string, paymentId: string): Promise<void> {
  return withAccount(accountId, async (change) => {
    const { tx, now } = change;
    await tx
      .update(collectedPayments)
      .set({ occurredAt: now })
      .where(and(eq(collectedPayments.id, paymentId), isNull(collectedPayments.occurredAt)));
    await tx
      .update(sellerOrders)
      .set({ status: "captured" })
      .where(eq(sellerOrders.paymentId, paymentId));
    scheduleFeeInvoice(change);
  });
}

async function giveUp(paymentId: string, status: "declined" | "expired"): Promise<Standing> {
  await db()
    .update(sellerOrders)
    .set({ status })
    .where(and(eq(sellerOrders.paymentId, paymentId), eq(sellerOrders.status, "pending")));
  return status;
}

async function settle(paymentId: string): Promise<Standing> {
  const found = await findCollected(db(), eq(collectedPayments.id, paymentId));
  if (!found?.order?.reference) return "unapproved";
  const { status, merchantId, reference } = found.order;
  const { accountId } = found.payment;
  if (status === "captured") return status;

  const paypal = await marketplace();
  const order = { paymentId, merchantId, reference };
  let outcome = await paypal.lookUpSellerOrder(order);
  if (outcome.kind === "ready") {
    // A buyer who has been told of a failure is not charged after all.
    if (status !== "pending") return status;
    if ((await readAccount(accountId)).account.deletedAt) return giveUp(paymentId, "expired");
    outcome = await paypal.captureSellerOrder(order);
  }

  switch (outcome.kind) {
    case "succeeded":
      await countPayment(accountId, paymentId);
      return "captured";
    case "declined":
      return giveUp(paymentId, "declined");
    case "canceled":
      return giveUp(paymentId, "expired");
    case "needs_customer":
      return "unapproved";
    case "processing":
      return "processing";
    default:
      return "unknown";
  }
}

/** Captures the order if its buyer has approved it, and counts it once, however often it is called. */
export function settleSellerOrder(paymentId: string): Promise<Standing> {
  return inTurn(paymentId, () => settle(paymentId));
}

/** Follows up PayPal's event about an order. Throws if PayPal cannot be asked, to be tried again. */
export async function syncSellerOrder(reference: string): Promise<void> {
  const found = await findCollected(db(), eq(sellerOrders.reference, reference));
  if (found && (await settleSellerOrder(found.payment.id)) === "unknown")
    throw new Error(`PayPal did not say how the order ${reference} stands`);
}
