import type { SendMailOptions, Transporter } from "mailer";
import { catalog } from "../platform/catalog";
import { processWide } from "../platform/process-wide";
import { settings } from "../platform/settings";
import { SetupError } from "../platform/setup-error";

const pool = processWide("mailer", (): { transport?: Transporter } => ({}));

async function transport(): Promise<Transporter> {
  const url = settings().smtpUrl;
  if (!url) throw new SetupError("SMTP_URL is not set, so no email can be sent.");
  const { createTransport } = await import("mailer");
  return (pool.transport ??= createTransport({
    url,
    pool: true,
    maxConnections: 3,
    // A mail server that hangs must not hold a worker for long. The job does the retrying.
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 60_000,
    maxRequeues: 1,
    disableFileAccess: true,
    disableUrlAccess: true,
  }));
}

/** Resolves once the mail server has accepted the message. Replies go to the seller's support. */
export async function deliverMail(mail: SendMailOptions): Promise<void> {
  const { name, supportEmail } = catalog().seller;
  const support = { name, address: supportEmail };
  await (
    await transport()
  ).sendMail({ from: settings().mailFrom ?? support, replyTo: support, ...mail });
}

/** Connects and signs in without sending anything. Throws the mail server's reason if it cannot. */
export async function verifySmtp(): Promise<void> {
  await (await transport()).verify();
}

export function closeMailer(): void {
  pool.transport?.close();
  pool.transport = undefined;
}
