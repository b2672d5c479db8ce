import { and, asc, desc, eq, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { type Invoice, invoices } from "../../db/schema/invoices";
import { idSchema } from "../domain/text";
import { INVOICE_TYPES } from "../domain/types";
import { db } from "../platform/database";
import { daySchema, withinDays } from "./day-range";
import { cutPageBy, type Page } from "./list-position";

const PAGE_ROWS = 25;

export const transactionFilterSchema = z.strictObject({
  from: daySchema.optional().describe("The first day of issue, in UTC."),
  to: daySchema.optional().describe("The last day of issue, in UTC."),
  type: z.enum(INVOICE_TYPES).optional(),
});

export type TransactionFilter = z.output<typeof transactionFilterSchema>;

const { shape } = transactionFilterSchema;

/** For a page's address, where a value that makes no sense is left out instead of refused. */
export const transactionSearchSchema = z.object({
  from: shape.from.catch(undefined),
  to: shape.to.catch(undefined),
  type: shape.type.catch(undefined),
  cursor: idSchema.optional().catch(undefined),
});

export function matchesFilter(accountId: string, filter: TransactionFilter): SQL | undefined {
  return and(
    eq(invoices.accountId, accountId),
    filter.type && eq(invoices.type, filter.type),
    withinDays(invoices.issuedAt, filter.from, filter.to),
  );
}

function olderThan(accountId: string, invoiceId: string): SQL {
  const position = db()
    .select({ issuedAt: invoices.issuedAt, seq: invoices.seq })
    .from(invoices)
    .where(and(eq(invoices.id, invoiceId), eq(invoices.accountId, accountId)));
  return sql`(${invoices.issuedAt}, ${invoices.seq}) < ${position}`;
}

/** Newest first. `cursor` is the id of the last invoice on the page before. */
export async function listTransactions(
  accountId: string,
  { cursor, ...filter }: TransactionFilter & { cursor?: string },
  limit = PAGE_ROWS,
): Promise<Page<Invoice>> {
  const rows = await db()
    .select()
    .from(invoices)
    .where(and(matchesFilter(accountId, filter), cursor ? olderThan(accountId, cursor) : undefined))
    .orderBy(desc(invoices.issuedAt), desc(invoices.seq))
    .limit(limit + 1);
  return cutPageBy(rows, limit, ({ id }) => id);
}

/** An invoice's credit notes, or the invoice that a credit note refunds. */
export function listRelatedInvoices(invoice: Invoice): Promise<Invoice[]> {
  const { id, accountId, creditedInvoiceId } = invoice;
  const related = creditedInvoiceId
    ? eq(invoices.id, creditedInvoiceId)
    : eq(invoices.creditedInvoiceId, id);
  return db()
    .select()
    .from(invoices)
    .where(and(eq(invoices.accountId, accountId), related))
    .orderBy(asc(invoices.seq));
}
