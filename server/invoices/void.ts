import type { Invoice } from "../../db/schema/invoices";
import type { AccountChange } from "../accounts/change";
import { precedes } from "../domain/quote";
import type { Line } from "../domain/types";

/** The lines of an unpaid invoice that stay owed if it is voided: those for seats already used. */
export function usedLines({ lines, periodStart }: Pick<Invoice, "lines" | "periodStart">): Line[] {
  return periodStart ? lines.filter((line) => precedes(line, periodStart)) : lines;
}

/** Stops collecting the unpaid invoice, if there is one, and keeps its used lines for the next. */
export async function voidUnpaidInvoice(change: AccountChange): Promise<void> {
  if (!change.collection) return;
  const invoice = await change.invoice(change.collection.invoiceId);
  const carried = usedLines(invoice);
  invoice.status = "void";
  change.collection = null;
  change.account.unbilledLines = [...carried, ...change.account.unbilledLines];
  const rest =
    carried.length > 0 ? " Its charges for seats already used move to the next invoice." : "";
  change.record(`Voided the unpaid invoice.${rest}`, { invoiceId: invoice.id });
}
