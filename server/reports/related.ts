import { type SQL, sql } from "drizzle-orm";

// What a row's links need of the records that it points to. Each takes an SQL expression for the id.

export type AccountName = { id: string; name: string };
export type InvoiceName = { id: string; number: string };

export function accountNamed(id: SQL): SQL<AccountName | null> {
  return sql`(select json_build_object('id', a.id, 'name', a.name) from accounts a where a.id = ${id})`;
}

function invoiceNamed(id: SQL): SQL<InvoiceName | null> {
  return sql`(select json_build_object('id', i.id, 'number', i.number) from invoices i where i.id = ${id})`;
}

const INVOICE_IDS: Partial<Record<string, SQL>> = {
  payments: sql`payments.invoice_id`,
  refunds: sql`refunds.invoice_id`,
  disputes: sql`(select p.invoice_id from payments p where p.id = disputes.payment_id)`,
};

/** The invoice that a payment, refund or dispute is about. Other kinds of row have none. */
export function invoiceOf(kind: string): SQL<InvoiceName | null> {
  const id = INVOICE_IDS[kind];
  return id ? invoiceNamed(id) : sql`null`;
}
