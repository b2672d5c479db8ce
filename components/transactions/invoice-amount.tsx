import type { ReactNode } from "react";
import type { Invoice } from "@/db/schema/invoices";
import { formatMoney } from "@/server/domain/money";
import { invoiceAmounts } from "@/server/views/invoice-tables";

/** A fee invoice has a total for each currency, one under another. */
export function InvoiceAmount({
  invoice,
}: {
  invoice: Pick<Invoice, "currency" | "total" | "lines" | "amountRefunded">;
}): ReactNode {
  const { amountRefunded } = invoice;
  return (
    <div className="whitespace-nowrap tabular-nums">
      {invoiceAmounts(invoice).map(({ currency, total }) => (
        <div key={currency}>
          <div className="font-medium">{formatMoney(total, currency)}</div>
          {amountRefunded > 0 && amountRefunded < total && (
            <div className="text-muted-foreground text-xs">
              {formatMoney(amountRefunded, currency)} refunded
            </div>
          )}
        </div>
      ))}
    </div>
  );
}
