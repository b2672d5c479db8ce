import { inArray } from "drizzle-orm";
import { invoices } from "../../db/schema/invoices";
import type { Email } from "../../db/schema/outbox";
import type { MessageKind } from "../domain/messages";
import { type RenderedEmail, renderEmail } from "../mail/render-email";
import { db } from "../platform/database";

export type MailboxEmail = RenderedEmail &
  Pick<Email, "id" | "to" | "createdAt" | "invoiceId"> & { kind: MessageKind };

/** Queued emails as their recipients would get them, in the order given. */
export async function openEmails(emails: Email[]): Promise<MailboxEmail[]> {
  const invoiceIds = emails.flatMap(({ invoiceId }) => invoiceId ?? []);
  const attached = await db().select().from(invoices).where(inArray(invoices.id, invoiceIds));
  return Promise.all(
    emails.map(async (email) => {
      const { id, to, createdAt, invoiceId, message } = email;
      const invoice = attached.find((invoice) => invoice.id === invoiceId) ?? null;
      return {
        id,
        to,
        createdAt,
        invoiceId,
        kind: message.kind,
        ...(await renderEmail(email, invoice)),
      };
    }),
  );
}
