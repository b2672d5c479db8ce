import { eq } from "drizzle-orm";
import { type Payment, payments, type Refund, refunds } from "../../db/schema/payments";
import type { Draft } from "../accounts/state";
import { notFound } from "../domain/refusal";
import type { RefundOutcome } from "../gateways/gateway";
import { gatewayIfConnected } from "../gateways/registry";
import { db } from "../platform/database";
import { inTurn } from "../platform/in-turn";
import { settleRefund } from "./settle-refund";
import { withAccount } from "./with-account";

/** Asks the provider for a refund, or how it stands. Safe to repeat. It stays pending until there is an answer. */
export function advanceRefund(refundId: string): Promise<Draft<Refund>> {
  return inTurn(refundId, async () => {
    const [found] = await db()
      .select({ refund: refunds, payment: payments })
      .from(refunds)
      .leftJoin(payments, eq(payments.id, refunds.paymentId))
      .where(eq(refunds.id, refundId));
    if (!found) throw notFound("refund");
    if (found.refund.status !== "pending") return found.refund;

    const outcome = found.payment && (await askProvider(found.refund, found.payment));
    return withAccount(found.refund.accountId, async (change) => {
      const refund = await change.refund(refundId);
      // What was paid by other means goes back by other means: the credit note is all there is to do.
      if (!outcome) await settleRefund(change, refund, { status: "succeeded", reference: null });
      else if (outcome.kind === "accepted") await settleRefund(change, refund, outcome.refund);
      else if (outcome.kind === "refused")
        await settleRefund(change, refund, {
          status: "failed",
          reference: null,
          detail: outcome.detail,
        });
      else if (refund.status === "pending") refund.lastError = outcome.detail;
      return refund;
    });
  });
}

async function askProvider(
  { id, amount, currency, reference: accepted }: Refund,
  { provider, reference, chargeReference }: Payment,
): Promise<RefundOutcome> {
  if (!reference || !chargeReference)
    return { kind: "refused", detail: "The payment has no charge at its provider." };
  const gateway = await gatewayIfConnected(provider);
  if (!gateway) return { kind: "unavailable", detail: `No keys are set for ${provider}.` };
  if (!accepted)
    return gateway.refund({ reference, chargeReference, refundId: id, amount, currency });

  const listed = await gateway.listRefunds({ reference, chargeReference });
  if (listed.kind !== "found") return listed;
  const refund = listed.value.find((candidate) => candidate.reference === accepted);
  return refund
    ? { kind: "accepted", refund }
    : { kind: "unknown", detail: "The provider does not list the refund." };
}
