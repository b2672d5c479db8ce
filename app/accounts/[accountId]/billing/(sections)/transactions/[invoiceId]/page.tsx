import { Download } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { InvoiceDocument } from "@/components/transactions/invoice-document";
import { InvoiceStatusBadge } from "@/components/transactions/invoice-status-badge";
import { InvoiceTable } from "@/components/transactions/invoice-table";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { readAccount } from "@/server/billing/with-account";
import { accountPaths } from "@/server/domain/paths";
import { readInvoice } from "@/server/views/invoice";
import { documentName } from "@/server/views/invoice-text";
import { listRelatedInvoices } from "@/server/views/transactions";
import { type AccountPageProps, orNotFound, requireAdministrator } from "@/server/web/pages";

export const metadata = { title: "Invoice" };

export default async function InvoicePage({
  params,
}: AccountPageProps<{ invoiceId: string }>): Promise<ReactNode> {
  const { accountId, invoiceId } = await params;
  await requireAdministrator(accountId);
  const { collection } = await readAccount(accountId);
  const invoice = await orNotFound(readInvoice(invoiceId, accountId));
  const related = await listRelatedInvoices(invoice);
  const relatedTitle = invoice.creditedInvoiceId ? "Refunded invoice" : "Credit notes";
  const paths = accountPaths(accountId);

  return (
    <>
      <PageHeader
        title={`${documentName(invoice)} ${invoice.number}`}
        beside={<InvoiceStatusBadge invoice={invoice} />}
        back={{ href: paths.transactions, label: "Back to Transactions" }}
      >
        <Button asChild variant="outline">
          <a href={paths.invoicePdf(invoice.id)}>
            <Download aria-hidden />
            Download PDF
          </a>
        </Button>
        {collection?.invoiceId === invoice.id && collection.failedAt && (
          <Button asChild>
            <Link href={paths.resumePayment}>Resume payment</Link>
          </Button>
        )}
      </PageHeader>
      <div className="space-y-5">
        <InvoiceDocument invoice={invoice} />
        {related.length > 0 && (
          <Card>
            <CardHeader title={relatedTitle} />
            <InvoiceTable label={relatedTitle} invoices={related} />
          </Card>
        )}
      </div>
    </>
  );
}
