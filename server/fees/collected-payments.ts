import { and, eq, type SQL } from "drizzle-orm";
import {
  type CollectedPayment,
  collectedPayments,
  type SellerOrderRow,
  sellerOrders,
} from "../../db/schema/fees";
import type { AccountChange } from "../accounts/change";
import { startOfMonth } from "../domain/calendar";
import { transactionFee } from "../domain/fees";
import { catalog } from "../platform/catalog";
import type { Queryable } from "../platform/database";
import { newId } from "../platform/ids";

/** `order` is null for a payment that the host app took itself and reported. */
export type Collected = { payment: CollectedPayment; order: SellerOrderRow | null };

type Details = Pick<CollectedPayment, "reference" | "eventType" | "kind" | "amount" | "currency">;

export function feeOn(amount: number): number {
  return transactionFee(amount, catalog().feePercent);
}

export async function findCollected(
  tx: Queryable,
  ...conditions: [SQL, ...SQL[]]
): Promise<Collected | undefined> {
  const [found] = await tx
    .select({ payment: collectedPayments, order: sellerOrders })
    .from(collectedPayments)
    .leftJoin(sellerOrders, eq(sellerOrders.paymentId, collectedPayments.id))
    .where(and(...conditions));
  return found;
}

export function findByReference(
  { tx, account }: AccountChange,
  reference: string,
): Promise<Collected | undefined> {
  return findCollected(
    tx,
    eq(collectedPayments.accountId, account.id),
    eq(collectedPayments.reference, reference),
  );
}

export async function addCollected(
  { tx, account }: AccountChange,
  details: Details,
  occurredAt: Date | null,
): Promise<{ id: string; fee: number }> {
  const added = { id: newId("col"), fee: feeOn(details.amount) };
  await tx
    .insert(collectedPayments)
    .values({ ...details, ...added, accountId: account.id, occurredAt });
  return added;
}

/** Whenever the payment was made, it goes on the next invoice. A deleted account's comes at once. */
export function scheduleFeeInvoice({ account, now }: AccountChange): void {
  account.feesDueAt ??= account.deletedAt ? now : startOfMonth(now, 1);
}
