import { and, eq, isNull, sql } from "drizzle-orm";
import { emails } from "../../db/schema/outbox";
import { notFound, Refusal } from "../domain/refusal";
import { sendEmail } from "./send-email";
import { db } from "../platform/database";

/** A job that has used up its attempts would otherwise stay in the queue for good. */
async function dropFailedJobs(emailId: string): Promise<void> {
  await db().execute(sql`
    select from graphile_worker.complete_jobs(array(
      select id from graphile_worker._private_jobs
      where last_error is not null and payload ->> 'emailId' = ${emailId}
    ))`);
}

/** Sends it now, so that staff see the mail server's answer. */
export async function retryEmail(emailId: string): Promise<void> {
  // A failure is recorded on the email, and read from there.
  await sendEmail(emailId).catch(() => {});
  const [email] = await db().select().from(emails).where(eq(emails.id, emailId));
  if (!email) throw notFound("email");
  if (email.discardedAt) throw new Refusal("conflict", "This email has been discarded.");
  if (!email.sentAt) throw new Refusal("conflict", `It was not sent. ${email.lastError}`);
  await dropFailedJobs(emailId);
}

export async function discardEmail(emailId: string): Promise<void> {
  await db()
    .update(emails)
    .set({ discardedAt: new Date() })
    .where(and(eq(emails.id, emailId), isNull(emails.sentAt)));
  await dropFailedJobs(emailId);
}
