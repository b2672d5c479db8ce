import { eq } from "drizzle-orm";
import { type Invoice, invoices } from "../../db/schema/invoices";
import { notFound } from "../domain/refusal";
import { db } from "../platform/database";

/** Pass the account wherever the caller may see only that one: another's invoice is then not found. */
export async function readInvoice(invoiceId: string, accountId?: string): Promise<Invoice> {
  const [invoice] = await db().select().from(invoices).where(eq(invoices.id, invoiceId));
  if (!invoice || (accountId !== undefined && invoice.accountId !== accountId))
    throw notFound("invoice");
  return invoice;
}
