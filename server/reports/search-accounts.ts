import { and, desc, eq, inArray, like, lt, or, type SQL, sql } from "drizzle-orm";
import { unionAll } from "drizzle-orm/pg-core";
import { z } from "zod";
import { accounts, memberships, WORD_BREAK, wordsOf } from "../../db/schema/accounts";
import { invoices } from "../../db/schema/invoices";
import { subscriptions } from "../../db/schema/subscriptions";
import { users } from "../../db/schema/users";
import { ACCOUNT_STATUSES, type AccountStatus } from "../domain/types";
import { db } from "../platform/database";
import { cutPage, type Page, parseCursor } from "../views/list-position";

const PAGE_SIZE = 25;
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

/** The accounts that an id, an external id, an invoice number or the beginning of an address leads to. */
async function identify(search: string): Promise<string[]> {
  const addressStart = `${search.toLowerCase().replace(/[\\%_]/g, "\\$&")}%`;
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

/** Newest first. */
export async function searchAccounts({
  search,
  status,
  cursor,
}: z.output<typeof accountSearchSchema>): Promise<Page<FoundAccount>> {
  const before = parseCursor(cursor);
  const administrator = db()
    .select({ email: users.email })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(and(eq(memberships.accountId, accounts.id), eq(memberships.role, "admin")))
    .orderBy(memberships.seq)
    .limit(1);
  const { seq, id, name, createdAt, mrr } = accounts;
  const rows = await db()
    .select({
      ...{ seq, id, name, createdAt, mrr },
      status: accounts.status,
      currency: subscriptions.currency,
      periodEnd: subscriptions.periodEnd,
      administrator: sql<string | null>`${administrator}`,
    })
    .from(accounts)
    .leftJoin(subscriptions, eq(subscriptions.accountId, id))
    .where(
      and(
        status && eq(accounts.status, status),
        before ? lt(seq, before) : undefined,
        search ? or(inArray(id, await identify(search)), nameMatches(search)) : undefined,
      ),
    )
    .orderBy(desc(seq))
    .limit(PAGE_SIZE + 1);
  return cutPage(rows, PAGE_SIZE);
}
