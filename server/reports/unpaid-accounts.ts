import { and, eq, isNotNull, sql } from "drizzle-orm";
import { accounts } from "../../db/schema/accounts";
import { invoices } from "../../db/schema/invoices";
import { type Collection, collections } from "../../db/schema/payments";
import type { AccountStatus } from "../domain/types";
import { db } from "../platform/database";
import { cutPageBy, type Page } from "../views/list-position";
import { QUEUE_PAGE_SIZE } from "./queues";
import type { AccountName } from "./related";

export type UnpaidAccount = {
  account: AccountName & { status: AccountStatus };
  collection: Collection;
  invoiceNumber: string;
};

/** Longest unpaid first. A cursor holds the position itself, as its row may be paid meanwhile. */
export async function listUnpaidAccounts(cursor: unknown): Promise<Page<UnpaidAccount>> {
  const [, ms, id] = /^(\d{1,14})\.([\w-]+)$/.exec(String(cursor)) ?? [];
  const { failedAt, accountId } = collections;
  const found = await db()
    .select({
      account: { id: accounts.id, name: accounts.name, status: accounts.status },
      collection: collections,
      invoiceNumber: invoices.number,
    })
    .from(collections)
    .innerJoin(accounts, eq(accounts.id, accountId))
    .innerJoin(invoices, eq(invoices.id, collections.invoiceId))
    .where(
      and(
        isNotNull(failedAt),
        id
          ? sql`(${failedAt}, ${accountId}) > (${new Date(Number(ms)).toISOString()}, ${id})`
          : undefined,
      ),
    )
    .orderBy(failedAt, accountId)
    .limit(QUEUE_PAGE_SIZE + 1);
  return cutPageBy(
    found,
    QUEUE_PAGE_SIZE,
    ({ collection }) => `${collection.failedAt?.getTime()}.${collection.accountId}`,
  );
}
