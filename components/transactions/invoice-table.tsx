import { Download } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { buttonVariants } from "@/components/ui/button-variants";
import {
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableHeader,
  TableRow,
} from "@/components/ui/table";
import type { Invoice } from "@/db/schema/invoices";
import { formatDate, formatInstant } from "@/server/domain/calendar";
import { accountPaths } from "@/server/domain/paths";
import { INVOICE_TYPE_LABELS } from "@/server/domain/wording";
import { InvoiceAmount } from "./invoice-amount";
import { InvoiceStatusBadge } from "./invoice-status-badge";

export type InvoicePaths = Record<"invoice" | "invoicePdf", (invoiceId: string) => string>;

function InvoiceRow({
  invoice,
  paths = accountPaths(invoice.accountId),
}: {
  invoice: Invoice;
  paths?: InvoicePaths;
}): ReactNode {
  const { id, number, issuedAt, paidWith } = invoice;
  return (
    <TableRow>
      <TableCell className="whitespace-nowrap max-sm:font-medium">
        <time dateTime={issuedAt.toISOString()} title={formatInstant(issuedAt)}>
          {formatDate(issuedAt)}
        </time>
      </TableCell>
      <TableCell label="Type">{INVOICE_TYPE_LABELS[invoice.type]}</TableCell>
      <TableCell label="Amount" numeric>
        <InvoiceAmount invoice={invoice} />
      </TableCell>
      <TableCell label="Status">
        <InvoiceStatusBadge invoice={invoice} />
      </TableCell>
      <TableCell label="Method" className="text-muted-foreground">
        {paidWith ?? "—"}
      </TableCell>
      <TableCell label="Invoice" className="whitespace-nowrap">
        <Link href={paths.invoice(id)} prefetch={false} className="link">
          {number}
        </Link>
      </TableCell>
      <TableCell actions>
        <a
          href={paths.invoicePdf(id)}
          aria-label={`Download PDF of ${number}`}
          title="Download PDF"
          className={buttonVariants({ variant: "ghost", size: "icon-sm" })}
        >
          <Download aria-hidden />
        </a>
      </TableCell>
    </TableRow>
  );
}

export function InvoiceTable({
  label,
  invoices,
  paths,
}: {
  label: string;
  invoices: Invoice[];
  /** Where the links lead, if not to the account's own pages. */
  paths?: InvoicePaths;
}): ReactNode {
  return (
    <Table aria-label={label} className="border-t">
      <TableHeader>
        <TableRow>
          <TableHead>Date (UTC)</TableHead>
          <TableHead>Type</TableHead>
          <TableHead numeric>Amount</TableHead>
          <TableHead>Status</TableHead>
          <TableHead>Method</TableHead>
          <TableHead>Invoice</TableHead>
          <TableHead>
            <span className="sr-only">PDF</span>
          </TableHead>
        </TableRow>
      </TableHeader>
      <TableBody>
        {invoices.map((invoice) => (
          <InvoiceRow key={invoice.id} invoice={invoice} paths={paths} />
        ))}
      </TableBody>
    </Table>
  );
}
