import type { ReactNode } from "react";
import type { StaffPageProps } from "@/app/staff/page-props";
import { RefundInvoiceButton } from "@/components/staff/dialogs/refund-invoice";
import { MarkPaidButton } from "@/components/staff/dialogs/unpaid";
import { InvoiceView } from "@/components/transactions/invoice-view";
import { amountLeft, isRefundable } from "@/server/invoices/refundable";
import { formatMoney } from "@/server/domain/money";
import { staffPaths } from "@/server/domain/paths";
import { db } from "@/server/platform/database";
import { readAccountForStaff } from "@/server/reports/account-records";
import { readInvoice } from "@/server/views/invoice";
import { orNotFound, requireStaff } from "@/server/web/pages";

export const metadata = { title: "Invoice" };

export default async function InvoicePage({
  params,
}: StaffPageProps<{ invoiceId: string }>): Promise<ReactNode> {
  await requireStaff();
  const invoice = await orNotFound(readInvoice((await params).invoiceId));
  const { account } = await readAccountForStaff(invoice.accountId);
  const left = await amountLeft(db(), invoice);
  const { id, number, type, status, total, currency, paidWith, paidByOtherMeans } = invoice;
  return (
    <InvoiceView
      invoice={invoice}
      paths={staffPaths}
      back={{ href: staffPaths.account(account.id), label: `Back to ${account.name}` }}
    >
      {isRefundable(invoice) && (
        <RefundInvoiceButton
          disabledReason={
            left === 0 &&
            (total === 0
              ? "Nothing was paid for this invoice."
              : "Nothing is left to refund, as its payment is disputed.")
          }
          invoice={{
            id,
            number,
            type,
            paidWith,
            paidByOtherMeans,
            currency: invoice.currency,
            left,
          }}
        />
      )}
      {status === "open" && type !== "credit_note" && total !== null && currency && (
        <MarkPaidButton invoiceId={id} amount={formatMoney(total, currency)} size="default" />
      )}
    </InvoiceView>
  );
}
