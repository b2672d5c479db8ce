import { eq, sql } from "drizzle-orm";
import { type Invoice, invoices } from "../../db/schema/invoices";
import { type Email, emails } from "../../db/schema/outbox";
import { db } from "../platform/database";
import { preparedSelect } from "../platform/prepared-select";

const selectEmail = preparedSelect({ email: emails, invoice: invoices }, (database, tables) =>
  database
    .select(tables)
    .from(emails)
    .leftJoin(invoices, eq(invoices.id, emails.invoiceId))
    .where(eq(emails.id, sql.placeholder("emailId"))),
);

/** An email with the invoice that it carries, if any. */
export async function findEmail(
  emailId: string,
): Promise<{ email: Email; invoice: Invoice | null } | undefined> {
  const [found] = await selectEmail.run(db(), { emailId });
  return found;
}
