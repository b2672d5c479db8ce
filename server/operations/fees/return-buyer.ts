import { eq } from "drizzle-orm";
import { collectedPayments } from "../../../db/schema/fees";
import { settleSellerOrder } from "../../billing/settle-seller-order";
import { idSchema } from "../../domain/text";
import { findCollected } from "../../fees/collected-payments";
import { db } from "../../platform/database";

/**
 * Settles the order of a buyer who is back from PayPal, and answers with the host app's page for
 * them, or null if there is no such order. Anyone may ask, as only PayPal's word counts.
 */
export async function returnBuyer(
  paymentId: string,
  { canceled }: { canceled: boolean },
): Promise<URL | null> {
  if (!idSchema.safeParse(paymentId).success) return null;
  const order = (await findCollected(db(), eq(collectedPayments.id, paymentId)))?.order;
  if (!order) return null;

  const standing = await settleSellerOrder(paymentId);
  const mayHavePaid =
    standing === "unknown" ? !canceled : standing === "captured" || standing === "processing";
  return new URL(mayHavePaid ? order.returnUrl : order.cancelUrl);
}
