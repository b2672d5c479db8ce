import { and, desc, eq, getTableColumns, lt } from "drizzle-orm";
import { memberships } from "../../db/schema/accounts";
import { type Email, emails } from "../../db/schema/outbox";
import { disputes, payments, refunds } from "../../db/schema/payments";
import { users } from "../../db/schema/users";
import { type AccountState, loadStates } from "../accounts/state";
import { readAccount } from "../billing/with-account";
import { notFound } from "../domain/refusal";
import { findEmail } from "../mail/find-email";
import { type RenderedEmail, renderEmail } from "../mail/render-email";
import { db } from "../platform/database";
import { settings } from "../platform/settings";
import { cutPage, type Page, parseCursor } from "../views/list-position";
import { type InvoiceName, invoiceOf } from "./related";

const RECORDS = { payments, refunds, disputes, emails };

export type Records = {
  [Kind in keyof typeof RECORDS]: (typeof RECORDS)[Kind]["$inferSelect"] & {
    invoice: InvoiceName | null;
  };
};

const ADMINISTRATORS_LISTED = 100;

export type ListPosition = { cursor?: unknown; size: number };

/** An account whose due events end in an error cannot be caught up, and is shown as it is stored. */
export async function readAccountForStaff(accountId: string): Promise<AccountState> {
  const [stored] = await loadStates(db(), [accountId]);
  if (!stored) throw notFound("account");
  return stored.account.timelineError ? stored : readAccount(accountId);
}

/** Newest first. */
export async function listRecords<Kind extends keyof Records>(
  kind: Kind,
  accountId: string,
  { cursor, size }: ListPosition,
): Promise<Page<Records[Kind]>> {
  const table = RECORDS[kind as keyof Records];
  const before = parseCursor(cursor);
  const rows = await db()
    .select({ ...getTableColumns(table), invoice: invoiceOf(kind) })
    .from(table)
    .where(and(eq(table.accountId, accountId), before ? lt(table.seq, before) : undefined))
    .orderBy(desc(table.seq))
    .limit(size + 1);
  return cutPage(rows as Records[Kind][], size);
}

export function listAdministrators(accountId: string): Promise<{ id: string; email: string }[]> {
  return db()
    .select({ id: users.id, email: users.email })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(and(eq(memberships.accountId, accountId), eq(memberships.role, "admin")))
    .orderBy(memberships.seq)
    .limit(ADMINISTRATORS_LISTED);
}

export type OpenedEmail = RenderedEmail &
  Omit<Email, "message"> & { kind: Email["message"]["kind"]; linkWithheld: boolean };

/** As its recipient gets it, but without a one-time link, with which staff could sign in as them. */
export async function openEmailForStaff(emailId: string): Promise<OpenedEmail> {
  const found = await findEmail(emailId);
  if (!found) throw notFound("email");
  const { message, ...email } = found.email;
  const shown = "url" in message ? { ...message, url: settings().publicUrl } : message;
  return {
    ...email,
    ...(await renderEmail({ ...email, message: shown }, found.invoice)),
    kind: message.kind,
    linkWithheld: shown !== message,
  };
}
