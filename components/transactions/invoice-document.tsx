import type { ReactNode } from "react";
import { Totals } from "@/components/amounts/totals";
import { Card } from "@/components/ui/card";
import {
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableHeader,
  TableRow,
} from "@/components/ui/table";
import type { Invoice } from "@/db/schema/invoices";
import { invoiceTables, type LineTable, linePeriod, taxNote } from "@/server/views/invoice-tables";
import {
  buyerParty,
  headline,
  invoiceFacts,
  type Party,
  sellerParty,
} from "@/server/views/invoice-text";

function PartyDetails({ title, name, details }: Party & { title: string }): ReactNode {
  return (
    <div className="min-w-0 wrap-anywhere">
      <h3 className="text-muted-foreground mb-1 text-xs font-medium">{title}</h3>
      <p className="font-medium">{name}</p>
      <p className="text-left whitespace-pre-line [unicode-bidi:plaintext]">{details}</p>
    </div>
  );
}

function Lines({ title, columns, lines, totals, currency }: LineTable): ReactNode {
  return (
    <div>
      {title && <h3 className="px-5 pt-4 font-semibold">{title}</h3>}
      <Table aria-label={title ?? "Lines"}>
        <TableHeader>
          <TableRow>
            <TableHead className="w-full">Description</TableHead>
            {columns.map((column) => (
              <TableHead key={column.title} numeric className="sm:min-w-28">
                {column.title}
              </TableHead>
            ))}
          </TableRow>
        </TableHeader>
        <TableBody>
          {lines.map((line, index) => (
            <TableRow key={index}>
              <TableCell className="wrap-anywhere">
                {line.description}
                <div className="text-muted-foreground text-xs">{linePeriod(line)}</div>
              </TableCell>
              {columns.map((column) => (
                <TableCell key={column.title} label={column.title} numeric className="tabular-nums">
                  {column.value(line, currency)}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
      <div className="border-t px-5 py-4">
        <Totals totals={totals} currency={currency} className="ml-auto sm:max-w-72" />
      </div>
    </div>
  );
}

/** An invoice or a credit note, with the same words and figures as its PDF. */
export function InvoiceDocument({ invoice }: { invoice: Invoice }): ReactNode {
  const { supportEmail } = invoice.seller;
  const note = taxNote(invoice);
  return (
    <Card className="divide-y">
      <div className="space-y-6 p-5">
        <h2 className="text-xl font-semibold tracking-tight">{headline(invoice)}</h2>
        <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-1.5">
          {invoiceFacts(invoice).map(([label, value]) => (
            <div key={label} className="contents">
              <dt className="text-muted-foreground">{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <div className="grid gap-6 sm:grid-cols-2">
          <PartyDetails title="From" {...sellerParty(invoice.seller)} />
          <PartyDetails title="Bill to" {...buyerParty(invoice.buyer)} />
        </div>
      </div>
      {invoiceTables(invoice).map((table) => (
        <Lines key={table.currency} {...table} />
      ))}
      <div className="space-y-1 px-5 py-4">
        {note && <p>{note}</p>}
        <p className="text-muted-foreground">
          Questions? Write to{" "}
          <a href={`mailto:${supportEmail}`} className="link">
            {supportEmail}
          </a>
          .
        </p>
      </div>
    </Card>
  );
}
