import { eq } from "drizzle-orm";
import type { Invoice } from "../../db/schema/invoices";
import { type Email, emails } from "../../db/schema/outbox";
import { HOUR_MS } from "../domain/calendar";
import { isDemoAddress } from "../domain/demo-address";
import type { Message } from "../domain/messages";
import { renderInvoicePdf } from "../pdf/invoice-pdf";
import { db } from "../platform/database";
import { enqueue } from "../platform/jobs";
import { settings } from "../platform/settings";
import { findEmail } from "./find-email";
import { renderEmail } from "./render-email";
import { deliverMail } from "./transport";

// The job queue gives up after 25 attempts. Before it does, a fresh job takes over.
const ATTEMPTS_PER_JOB = 20;

async function deliver(email: Email, invoice: Invoice | null): Promise<void> {
  const { attachments, ...parts } = await renderEmail(email, invoice);
  const content = invoice ? await renderInvoicePdf(invoice) : undefined;
  await deliverMail({
    ...parts,
    to: { name: "", address: email.to },
    // The same on every attempt, so that a mailbox can drop the copy sent after a crash.
    messageId: `<${email.id}@${new URL(settings().publicUrl).hostname}>`,
    headers: { "Auto-Submitted": "auto-generated" },
    attachments: attachments.map(({ filename }) => ({ filename, content })),
  });
}

/** For a sandbox that delivers nothing. It bypasses the log, which would redact the token. */
function printLink({ to, message }: Email): void {
  if (!("url" in message)) return;
  const purpose = message.kind === "invitation" ? "Invitation" : "Password reset";
  process.stdout.write(`${purpose} for ${to}: ${message.url}\n`);
}

/** A one-time link in the database would let whoever reads it sign in. The sandbox mailbox shows it. */
function withoutSecrets(message: Message): Message {
  const { mode, publicUrl } = settings();
  return mode === "live" && "url" in message ? { ...message, url: publicUrl } : message;
}

function isUnknownRecipient(error: unknown): boolean {
  const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
  return command === "RCPT TO" && responseCode >= 500;
}

async function recordAttempt(email: Email, outcome: Partial<Email>): Promise<void> {
  await db()
    .update(emails)
    .set({ ...outcome, attempts: email.attempts + 1 })
    .where(eq(emails.id, email.id));
}

/** The `send-email` job. It throws to be run again, and does nothing for an email already sent. */
export async function sendEmail(emailId: string): Promise<void> {
  const found = await findEmail(emailId);
  if (!found || found.email.sentAt || found.email.discardedAt) return;
  const { email, invoice } = found;
  const { mode, smtpUrl } = settings();

  try {
    if (mode === "live" || (smtpUrl && !isDemoAddress(email.to))) await deliver(email, invoice);
    else printLink(email);
  } catch (error) {
    await recordAttempt(email, { lastError: (error as Error).message });
    if ((email.attempts + 1) % ATTEMPTS_PER_JOB !== 0 || isUnknownRecipient(error)) throw error;
    return enqueue(db(), [{ name: "send-email", payload: { emailId }, delayMs: HOUR_MS }]);
  }
  await recordAttempt(email, {
    sentAt: new Date(),
    lastError: null,
    message: withoutSecrets(email.message),
  });
}
