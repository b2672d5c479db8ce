import type { Invoice } from "../../db/schema/invoices";
import type { Email } from "../../db/schema/outbox";
import type { ComposedEmail } from "../../emails/compose";
import type { Context } from "../../emails/template";
import { accountPaths } from "../domain/paths";
import { invoiceFilename } from "../pdf/invoice-pdf";
import { catalog } from "../platform/catalog";
import { settings } from "../platform/settings";

export type RenderedEmail = ComposedEmail & { attachments: { filename: string }[] };

/** `invoice` is the one that `email.invoiceId` names. Its PDF is listed here, but not drawn. */
export async function renderEmail(email: Email, invoice: Invoice | null): Promise<RenderedEmail> {
  const { compose } = await import("../../emails/compose");
  const { seller } = catalog();
  const missing = (what: string): never => {
    throw new Error(`Email ${email.id} (${email.message.kind}) was queued without ${what}.`);
  };
  const context: Context = {
    seller: seller.name,
    account: email.accountName ?? "your account",
    paths: () => accountPaths(email.accountId ?? missing("an account")),
    invoice: () => invoice ?? missing("an invoice"),
  };
  const frame = { seller, account: email.accountName, publicUrl: settings().publicUrl };
  return {
    ...(await compose(email.message, context, frame)),
    attachments: invoice ? [{ filename: invoiceFilename(invoice) }] : [],
  };
}
