import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import {
  type CollectedPayment,
  collectedPayments,
  type SellerOrderRow,
  sellerOrders,
} from "../../../db/schema/fees";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import { changeAccount } from "../../billing/change-account";
import { invalidField, Refusal } from "../../domain/refusal";
import { lineSchema } from "../../domain/text";
import { addCollected, findByReference, findCollected } from "../../fees/collected-payments";
import { marketplace } from "../../fees/marketplace";
import { amountProblem } from "../../gateways/paypal/amounts";
import { db } from "../../platform/database";
import { inTurn } from "../../platform/in-turn";
import { collectedPaymentFields } from "./collected-payment.schema";

const MAX_URL_CHARACTERS = 2_000;

const pageUrlSchema = lineSchema(MAX_URL_CHARACTERS).refine(
  (text) => /^https?:\/\//i.test(text) && URL.canParse(text),
  "Give a full http or https address.",
);

export const createSellerOrderSchema = z.strictObject({
  ...collectedPaymentFields,
  returnUrl: pageUrlSchema.describe("Where the buyer goes after approving."),
  cancelUrl: pageUrlSchema.describe("Where the buyer goes without having paid."),
});

type Input = z.output<typeof createSellerOrderSchema>;
type Created = { id: string; fee: number; approvalUrl: string };

async function recordOrder(
  change: AccountChange,
  { returnUrl, cancelUrl, ...details }: Input,
): Promise<string> {
  const first = await findByReference(change, details.reference);
  if (first?.order) return first.payment.id;
  if (first)
    throw new Refusal("already_exists", "A payment with this reference has already been reported.");

  const problem = amountProblem(details.amount, details.currency);
  if (problem) throw invalidField("currency", problem);
  const merchantId = change.account.paypalMerchantId;
  if (!merchantId)
    throw new Refusal("conflict", "Set the account's paypalMerchantId before making an order.");

  const { id } = await addCollected(change, details, null);
  await change.tx.insert(sellerOrders).values({ paymentId: id, merchantId, returnUrl, cancelUrl });
  return id;
}

async function askPayPal(
  { id, amount, fee, currency, eventType }: CollectedPayment,
  { merchantId }: SellerOrderRow,
  origin: string,
): Promise<Created> {
  const thisPayment = and(eq(collectedPayments.id, id), isNull(collectedPayments.occurredAt));
  const returnUrl = `${origin}/api/collected-payments/${id}/return`;
  const paypal = await marketplace();
  const outcome = await paypal.createSellerOrder({
    paymentId: id,
    merchantId,
    amount,
    fee,
    currency,
    description: eventType,
    returnUrl,
    cancelUrl: `${returnUrl}?canceled=true`,
  });

  if (outcome.kind === "unavailable")
    throw new Refusal("provider_unavailable", "PayPal cannot be reached. Repeat the request.");
  if (outcome.kind === "refused") {
    // Frees the reference for when the cause has been put right.
    await db().delete(collectedPayments).where(thisPayment);
    throw new Refusal("conflict", `PayPal refused the order: ${outcome.detail}`);
  }
  const { reference, approvalUrl } = outcome;
  await db().transaction(async (tx) => {
    await tx.update(collectedPayments).set({ fee: outcome.fee }).where(thisPayment);
    await tx
      .update(sellerOrders)
      .set({ reference, approvalUrl })
      .where(eq(sellerOrders.paymentId, id));
  });
  return { id, fee: outcome.fee, approvalUrl };
}

/** A PayPal order payable to the account, less the vendor's fee. The buyer comes back to `origin`. */
export async function createSellerOrder(
  accountId: string,
  { origin, ...input }: Input & { origin: string },
  caller: Caller,
): Promise<Created> {
  const id = await changeAccount(accountId, caller, (change) => recordOrder(change, input));
  return inTurn(id, async () => {
    const found = await findCollected(db(), eq(collectedPayments.id, id));
    if (!found?.order) throw new Refusal("conflict", "PayPal refused this order.");
    const { payment, order } = found;
    return order.approvalUrl
      ? { id, fee: payment.fee, approvalUrl: order.approvalUrl }
      : askPayPal(payment, order, origin);
  });
}
