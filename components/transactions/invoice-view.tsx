import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import type { Invoice } from "@/db/schema/invoices";
import { documentName } from "@/server/views/invoice-text";
import { listRelatedInvoices } from "@/server/views/transactions";
import { InvoiceDocument } from "./invoice-document";
import { InvoiceStatusBadge } from "./invoice-status-badge";
import { type InvoicePaths, InvoiceTable } from "./invoice-table";

type InvoiceViewProps = {
  invoice: Invoice;
  paths: InvoicePaths;
  back: { href: string; label: string };
  /** Further actions. */
  children: ReactNode;
};

/** An invoice's page, for its account and for staff alike. */
export async function InvoiceView({
  invoice,
  paths,
  back,
  children,
}: InvoiceViewProps): Promise<ReactNode> {
  const related = await listRelatedInvoices(invoice);
  const relatedTitle = invoice.creditedInvoiceId ? "Refunded invoice" : "Credit notes";
  return (
    <>
      <PageHeader
        title={`${documentName(invoice)} ${invoice.number}`}
        beside={<InvoiceStatusBadge invoice={invoice} />}
        back={back}
      >
        <Button asChild variant="outline">
          <a href={paths.invoicePdf(invoice.id)}>
            <Download aria-hidden />
            Download PDF
          </a>
        </Button>
        {children}
      </PageHeader>
      <div className="space-y-5">
        <InvoiceDocument invoice={invoice} />
        {related.length > 0 && (
          <Card>
            <CardHeader title={relatedTitle} />
            <InvoiceTable label={relatedTitle} invoices={related} paths={paths} />
          </Card>
        )}
      </div>
    </>
  );
}
