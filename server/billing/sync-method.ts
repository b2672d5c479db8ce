import { and, eq, isNull, type SQL, sql } from "drizzle-orm";
import { paymentMethods, payments } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import type { MethodDetails, Provider } from "../domain/types";
import { formatExpiry, methodLabel } from "../domain/wording";
import type { Gateway } from "../gateways/gateway";
import { gatewayFor } from "../gateways/registry";
import { markCancelled, type Method } from "../payments/methods";
import { db } from "../platform/database";
import { withAccount } from "./with-account";

function isStored(provider: Provider, reference: string): SQL | undefined {
  return and(
    eq(paymentMethods.provider, provider),
    eq(paymentMethods.reference, reference),
    isNull(paymentMethods.removedAt),
  );
}

/** Brings a stored method in line with its provider: renewed by its issuer, or ended there. */
export async function syncMethod(gateway: Gateway, reference: string): Promise<void> {
  const holders = await db()
    .select({ accountId: paymentMethods.accountId })
    .from(paymentMethods)
    .where(isStored(gateway.provider, reference));
  if (holders.length === 0) return;
  const found = await gateway.readMethod(reference);
  if (found.kind === "unavailable") throw new Error(found.detail);

  for (const { accountId } of holders) {
    await withAccount(accountId, (change) => {
      const method = change.methods.find((stored) => stored.reference === reference);
      if (!method) return;
      if (found.kind === "gone") markCancelled(change, method);
      else updateCard(change, method, found.method);
    });
  }
}

function updateCard(
  change: AccountChange,
  method: Method,
  { brand, last4, expMonth, expYear, fingerprint }: MethodDetails,
): void {
  const same = method.last4 === last4 && method.expMonth === expMonth && method.expYear === expYear;
  if (same || expMonth === null || expYear === null) return;
  const before = methodLabel(method);
  Object.assign(method, {
    brand,
    last4,
    expMonth,
    expYear,
    fingerprint,
    declinedForGood: false,
    expiryNoticeAt: null,
  });
  change.record(
    `The bank renewed ${before}. It now ends in ${last4} and expires ${formatExpiry(expMonth, expYear)}.`,
  );
}

/** Detaches a card or cancels an agreement that Perseat no longer wants. Throws to be tried again. */
export async function removeProviderMethod(provider: Provider, reference: string): Promise<void> {
  // A failed purchase may have been given the token of a method that some account has stored, or is paying with.
  const beingCharged = sql`${payments.status} in ('pending', 'requires_action') and ${payments.source}->>'reference' = ${reference}`;
  if (await db().$count(payments, beingCharged))
    throw new Error("A payment with this method is still open");
  if (await db().$count(paymentMethods, isStored(provider, reference))) return;

  const outcome = await (await gatewayFor(provider)).removeMethod(reference);
  if (outcome.kind === "unavailable") throw new Error(outcome.detail);
}
