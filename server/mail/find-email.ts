import { eq } from "drizzle-orm";
import { type Invoice, invoices } from "../../db/schema/invoices";
import { type Email, emails } from "../../db/schema/outbox";
import { db } from "../platform/database";

/** An email with the invoice that it carries, if any. */
export async function findEmail(
  emailId: string,
): Promise<{ email: Email; invoice: Invoice | null } | undefined> {
  const [found] = await db()
    .select({ email: emails, invoice: invoices })
    .from(emails)
    .leftJoin(invoices, eq(invoices.id, emails.invoiceId))
    .where(eq(emails.id, emailId));
  return found;
}
