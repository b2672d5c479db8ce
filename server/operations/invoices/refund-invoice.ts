import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { advanceRefund } from "../../billing/advance-refund";
import { changeAccount } from "../../billing/change-account";
import { startRefund } from "../../billing/start-refund";
import { amountSchema } from "../../domain/inputs";
import { formatMoney } from "../../domain/money";
import { Refusal } from "../../domain/refusal";
import { idSchema } from "../../domain/text";
import { amountLeft, isRefundable } from "../../invoices/refundable";
import { readInvoice } from "../../views/invoice";

export const refundInvoiceSchema = z.strictObject({
  invoiceId: idSchema,
  amount: amountSchema
    .min(1, "Enter an amount above zero.")
    .optional()
    .describe("Tax included. Left out, it is all that is left."),
});

/** A provider that cannot be reached is no failure: the refund's job keeps trying. */
export async function payOutRefund(refundId: string): Promise<void> {
  const { status, lastError } = await advanceRefund(refundId);
  if (status === "failed")
    throw new Refusal(
      "conflict",
      `The provider refused the refund, and support has been told. ${lastError}`,
    );
}

/** The staff refund, in part or whole. It leaves the subscription as it is. */
export async function refundInvoice(
  { invoiceId, amount }: z.output<typeof refundInvoiceSchema>,
  caller: Caller,
): Promise<{ creditNoteId: string }> {
  const { accountId } = await readInvoice(invoiceId);
  const { id, creditNoteId } = await changeAccount(
    accountId,
    caller,
    async (change) => {
      const invoice = await change.invoice(invoiceId);
      const left = await amountLeft(change.tx, invoice);
      if (!isRefundable(invoice) || left === 0) {
        throw new Refusal(
          "nothing_to_refund",
          invoice.type === "fees"
            ? "A transaction fee invoice cannot be refunded."
            : "Nothing is left to refund on this invoice.",
        );
      }
      if (amount !== undefined && amount > left) {
        const message = `Only ${formatMoney(left, invoice.currency)} is left to refund.`;
        throw new Refusal("nothing_to_refund", message, {
          fields: { amount: message },
          extra: { left },
        });
      }
      const refund = await startRefund(change, invoice, amount ?? left, "staff");
      return { id: refund.id, creditNoteId: refund.creditNoteId };
    },
    { evenIfDeleted: true },
  );
  await payOutRefund(id);
  return { creditNoteId };
}
