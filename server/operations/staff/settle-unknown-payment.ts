import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { changeAccount } from "../../billing/change-account";
import { settleCanceled, settlePaid } from "../../billing/settle-payment";
import { addDays } from "../../domain/calendar";
import { formatMoney } from "../../domain/money";
import { invalidField, Refusal } from "../../domain/refusal";
import { idSchema } from "../../domain/text";
import type { ChargeOutcome } from "../../gateways/gateway";
import { gatewayFor } from "../../gateways/registry";
import { type Attempt, isOpen } from "../../payments/attempts";
import { type PaymentView, readPayment } from "../../views/payment";

export const settleUnknownPaymentSchema = z.discriminatedUnion("outcome", [
  z.strictObject({
    paymentId: idSchema,
    outcome: z.literal("paid"),
    reference: z
      .string()
      .min(1, "Enter the provider's id for the charge.")
      .pipe(idSchema)
      .describe("PayPal's order id, or Stripe's payment intent id."),
  }),
  z.strictObject({ paymentId: idSchema, outcome: z.literal("not_paid") }),
]);

type Paid = Extract<ChargeOutcome, { kind: "succeeded" }>;

/** Staff find the charge, but the provider still has to confirm that it is this payment's. */
async function confirmCharge(
  { id, provider, amount, currency }: PaymentView,
  reference: string,
): Promise<Paid> {
  const charge = await (await gatewayFor(provider)).lookUp(reference);
  if (charge.kind !== "succeeded" || charge.paymentId !== id) {
    const why = "detail" in charge ? ` ${charge.detail}` : "";
    throw invalidField(
      "reference",
      `The provider does not confirm that this id paid this payment.${why}`,
    );
  }
  if (charge.amount !== amount || charge.currency !== currency) {
    throw invalidField(
      "reference",
      `It took ${formatMoney(charge.amount, charge.currency)}, which is not the amount owed. Refund it at the provider, then settle this as not paid.`,
    );
  }
  return charge;
}

/**
 * From when a payment that may have gone through can be settled as not paid. Null if it can be now.
 * A provider may never answer, as when its keys are gone, and the account must not wait for good.
 */
export function notPaidFrom(payment: Attempt, now: Date): Date | null {
  const mayHavePaid = payment.callsInDoubt > 0 || payment.status === "requires_action";
  const from = addDays(payment.createdAt, 1);
  return mayHavePaid && !payment.needsStaff && now < from ? from : null;
}

/**
 * Ends a payment that the provider never answered for. "Not paid" is not a decline: an automatic
 * charge starts afresh, and money that turns up for the old one after all is refunded.
 */
export async function settleUnknownPayment(
  input: z.output<typeof settleUnknownPaymentSchema>,
  caller: Caller,
): Promise<void> {
  const seen = await readPayment(input.paymentId);
  const charge = input.outcome === "paid" ? await confirmCharge(seen, input.reference) : null;
  await changeAccount(
    seen.accountId,
    caller,
    async (change) => {
      const payment = await change.payment(seen.id);
      if (!isOpen(payment))
        throw new Refusal("conflict", "This payment has been settled in the meantime.");
      if (!charge && notPaidFrom(payment, change.now)) {
        throw new Refusal(
          "conflict",
          "The provider is still being asked about this payment. It can be settled as not paid once it is a day old.",
        );
      }
      change.record(
        `Checked a payment of ${formatMoney(payment.amount, payment.currency)} with the provider: it was ${charge ? "paid" : "not paid"}.`,
      );
      await (charge ? settlePaid(change, payment, charge) : settleCanceled(change, payment));
    },
    { evenIfDeleted: true },
  );
}
