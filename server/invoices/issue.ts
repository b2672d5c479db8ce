import type { Invoice } from "../../db/schema/invoices";
import type { AccountChange } from "../accounts/change";
import { buyerOf } from "../accounts/pricing";
import type { Draft } from "../accounts/state";
import { catalog } from "../platform/catalog";
import { newId } from "../platform/ids";

type Contents = Pick<
  Invoice,
  "type" | "lines" | "currency" | "subtotal" | "taxRate" | "tax" | "taxExemption" | "total"
> &
  Partial<Pick<Invoice, "buyer" | "periodStart" | "periodEnd" | "creditedInvoiceId">>;

/** Issues an open invoice. It gets its number when the change is saved. */
export function issueInvoice(change: AccountChange, contents: Contents): Draft<Invoice> {
  const { name, address, taxId, supportEmail } = catalog().seller;
  const invoice = change.rows.invoices.add({
    id: newId("inv"),
    accountId: change.account.id,
    number: "",
    status: "open",
    issuedAt: change.now,
    seller: { name, address, taxId, supportEmail },
    buyer: buyerOf(change),
    periodStart: null,
    periodEnd: null,
    creditedInvoiceId: null,
    paidAt: null,
    paidWith: null,
    paidByOtherMeans: false,
    amountRefunded: 0,
    ...contents,
  });
  announceInvoice(change, "invoice.issued", invoice);
  return invoice;
}

/** `paidWith` is null where no method was charged. */
export function markPaid(
  change: AccountChange,
  invoice: Draft<Invoice>,
  paidWith: string | null,
): void {
  Object.assign(invoice, { status: "paid", paidAt: change.now, paidWith });
  announceInvoice(change, "invoice.paid", invoice);
}

export function announceInvoice(
  change: AccountChange,
  event: "invoice.issued" | "invoice.paid" | "invoice.payment_failed",
  invoice: Draft<Invoice>,
): void {
  const { id: invoiceId, type, status, currency, total } = invoice;
  change.tellHostApp(event, () => ({
    invoiceId,
    number: invoice.number,
    type,
    status,
    currency,
    total,
  }));
}
