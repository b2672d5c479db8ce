import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { changeAccount } from "../../billing/change-account";
import { finishCollecting } from "../../billing/collect";
import { Refusal } from "../../domain/refusal";
import { idSchema, lineSchema } from "../../domain/text";
import { markPaid } from "../../invoices/issue";
import { requireNoOpenPayment } from "../../payments/conflicts";
import { readInvoice } from "../../views/invoice";

export const markInvoicePaidSchema = z.strictObject({
  invoiceId: idSchema,
  paidWith: lineSchema(80).min(1, "Say how it was paid, such as Bank transfer."),
});

/** For money that arrived by other means. The retries stop, and a suspended account works again. */
export async function markInvoicePaid(
  { invoiceId, paidWith }: z.output<typeof markInvoicePaidSchema>,
  caller: Caller,
): Promise<void> {
  const { accountId } = await readInvoice(invoiceId);
  await changeAccount(
    accountId,
    caller,
    async (change) => {
      const invoice = await change.invoice(invoiceId);
      if (invoice.status !== "open" || invoice.type === "credit_note")
        throw new Refusal("nothing_to_pay", "This invoice is not waiting for payment.");
      requireNoOpenPayment(change);
      invoice.paidByOtherMeans = true;
      if (change.collection?.invoiceId === invoiceId)
        return finishCollecting(change, { method: paidWith });
      // The last invoice of a deleted account stays open without being collected.
      markPaid(change, invoice, paidWith);
      change.record(`Marked the last invoice as paid with ${paidWith}.`, { invoiceId });
    },
    { evenIfDeleted: true },
  );
}
