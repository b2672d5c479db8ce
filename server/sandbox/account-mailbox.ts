import { and, desc, eq, lt, ne, or } from "drizzle-orm";
import { memberships } from "../../db/schema/accounts";
import { type Email, emails } from "../../db/schema/outbox";
import { users } from "../../db/schema/users";
import { notFound } from "../domain/refusal";
import { idSchema } from "../domain/text";
import { db } from "../platform/database";
import { settings } from "../platform/settings";
import { cutPage, parseCursor } from "../views/list-position";
import { type MailboxEmail, openEmails } from "./mailbox";
import { requireSandbox } from "./require-sandbox";

// An administrator reads all of the account's mail here, which includes other people's.

const PAGE_SIZE = 20;

export type MailboxEntry = Pick<MailboxEmail, "id" | "to" | "subject" | "createdAt" | "invoiceId">;

/** Newest first. */
export async function listMailbox(
  accountId: string,
  cursor: unknown,
): Promise<{ rows: MailboxEntry[]; nextCursor: string | null }> {
  requireSandbox();
  const before = parseCursor(cursor);
  const found = await db()
    .select()
    .from(emails)
    .where(and(eq(emails.accountId, accountId), before ? lt(emails.seq, before) : undefined))
    .orderBy(desc(emails.seq))
    .limit(PAGE_SIZE + 1);
  const { rows, nextCursor } = cutPage(found, PAGE_SIZE);
  const entries = (await openEmails(rows)).map(({ html, text, ...entry }) => entry);
  return { rows: entries, nextCursor };
}

/** Whether its link would let the reader choose the password of someone who is not theirs alone. */
async function opensOtherDoors({ message, to }: Email, accountId: string): Promise<boolean> {
  if (message.kind !== "invitation") return "url" in message;
  const elsewhere = await db()
    .select({ id: users.id })
    .from(users)
    .leftJoin(memberships, eq(memberships.userId, users.id))
    .where(
      and(eq(users.email, to), or(eq(users.staff, true), ne(memberships.accountId, accountId))),
    )
    .limit(1);
  return elsewhere.length > 0;
}

export async function readMailboxEmail(
  accountId: string,
  emailId: string,
): Promise<MailboxEmail & { isLinkWithheld: boolean }> {
  requireSandbox();
  if (!idSchema.safeParse(emailId).success) throw notFound("email");
  const [email] = await db()
    .select()
    .from(emails)
    .where(and(eq(emails.accountId, accountId), eq(emails.id, emailId)));
  if (!email) throw notFound("email");

  const isLinkWithheld = await opensOtherDoors(email, accountId);
  const message = { ...email.message, ...(isLinkWithheld && { url: settings().publicUrl }) };
  const [opened] = await openEmails([{ ...email, message }]);
  return { ...opened!, isLinkWithheld };
}
