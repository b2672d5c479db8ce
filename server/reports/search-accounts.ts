import { and, desc, eq, inArray, like, lt, or, type SQL, sql } from "drizzle-orm";
import { unionAll } from "drizzle-orm/pg-core";
import { z } from "zod";
import { accounts, memberships, WORD_BREAK, wordsOf } from "../../db/schema/accounts";
import { invoices } from "../../db/schema/invoices";
import { disputes, payments } from "../../db/schema/payments";
import { subscriptions } from "../../db/schema/subscriptions";
import { users } from "../../db/schema/users";
import { ACCOUNT_STATUSES, type AccountStatus } from "../domain/types";
import { db } from "../platform/database";
import { escapeLike } from "../views/like-pattern";
import { cutPage, type Page, parseCursor } from "../views/list-position";

const PAGE_SIZE = 25;
const RECENT_ACCOUNTS = 250;
const SEARCH_LENGTH = 254;
/** The beginning of an address, such as "admin", can be shared by any number of users. */
const ADDRESS_MATCHES = 200;

/** For a page's address, where a value that makes no sense is left out instead of refused. */
export const accountSearchSchema = z.object({
  search: z
    .string()
    .transform((text) =>
      text
        .slice(0, SEARCH_LENGTH)
        .replace(/[\p{Cc}\p{Cs}]/gu, " ")
        .trim(),
    )
    .catch(""),
  status: z.enum(ACCOUNT_STATUSES).optional().catch(undefined),
  cursor: z.unknown().optional(),
});

export type FoundAccount = {
  seq: number;
  id: string;
  name: string;
  status: AccountStatus;
  createdAt: Date;
  mrr: number;
  currency: string | null;
  periodEnd: Date | null;
  administrator: string | null;
};

/** The accounts that an id (ours, the vendor's or a provider's), an invoice number or an address's start leads to. */
async function identify(search: string): Promise<string[]> {
  const addressStart = `${escapeLike(search.toLowerCase())}%`;
  const people = db()
    .select({ id: users.id })
    .from(users)
    .where(like(users.email, addressStart))
    // The order of the prefix index, so that reading it stops at the limit.
    .orderBy(sql`${users.email} using ~<~`)
    .limit(ADDRESS_MATCHES);
  const rows = await unionAll(
    db()
      .select({ id: accounts.id })
      .from(accounts)
      .where(or(eq(accounts.id, search), eq(accounts.externalId, search))),
    db()
      .select({ id: invoices.accountId })
      .from(invoices)
      .where(or(eq(invoices.id, search), eq(invoices.number, search.toUpperCase()))),
    db()
      .select({ id: payments.accountId })
      .from(payments)
      .where(
        or(
          ...[payments.id, payments.reference, payments.chargeReference].map((id) =>
            eq(id, search),
          ),
        ),
      ),
    db().select({ id: disputes.accountId }).from(disputes).where(eq(disputes.reference, search)),
    db()
      .select({ id: memberships.accountId })
      .from(memberships)
      .where(sql`${memberships.userId} = any(array(${people}))`),
  );
  return rows.map(({ id }) => id);
}

/** Each word typed is the beginning of a word of the name. No word holds a quote or a backslash. */
function nameMatches(search: string): SQL | undefined {
  const words = search.split(WORD_BREAK).filter(Boolean);
  if (words.length === 0) return undefined;
  const query = words.map((word) => `'${word}':*`).join(" & ");
  return sql`${wordsOf(accounts.name)} @@ lower(${query})::tsquery`;
}

function selectAccounts(where: SQL | undefined, order: SQL): Promise<FoundAccount[]> {
  const administrator = db()
    .select({ email: users.email })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(and(eq(memberships.accountId, accounts.id), eq(memberships.role, "admin")))
    .orderBy(memberships.seq)
    .limit(1);
  const { seq, id, name, status, createdAt, mrr } = accounts;
  const { currency, periodEnd } = subscriptions;
  return db()
    .select({
      ...{ seq, id, name, status, createdAt, mrr, currency, periodEnd },
      administrator: sql<string | null>`${administrator}`,
    })
    .from(accounts)
    .leftJoin(subscriptions, eq(subscriptions.accountId, id))
    .where(where)
    .orderBy(order)
    .limit(PAGE_SIZE + 1);
}

/** Newest first. */
export async function searchAccounts({
  search,
  status,
  cursor,
}: z.output<typeof accountSearchSchema>): Promise<Page<FoundAccount>> {
  const { seq, id } = accounts;
  const before = parseCursor(cursor);
  const filter = and(status && eq(accounts.status, status), before ? lt(seq, before) : undefined);
  if (!search) return cutPage(await selectAccounts(filter, desc(seq)), PAGE_SIZE);

  // Postgres cannot tell a rare prefix from a common one, and would read every account in order.
  // So a common one is looked for among the newest, and `+ 0` sends any other to the word index.
  const matches = and(filter, or(inArray(id, await identify(search)), nameMatches(search)));
  const newest = before ?? sql`(select max(seq) from ${accounts})`;
  const recent = await selectAccounts(
    and(matches, sql`${seq} > ${newest}::bigint - ${RECENT_ACCOUNTS}`),
    desc(seq),
  );
  const rows =
    recent.length > PAGE_SIZE ? recent : await selectAccounts(matches, sql`${seq} + 0 desc`);
  return cutPage(rows, PAGE_SIZE);
}
