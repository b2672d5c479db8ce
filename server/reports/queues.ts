import { and, eq, getTableColumns, gt, type SQL, sql } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import { type Account, accounts } from "../../db/schema/accounts";
import { taxCertificates } from "../../db/schema/invoices";
import { emails, webhookDeliveries as deliveries } from "../../db/schema/outbox";
import { collections, disputes, payments, refunds } from "../../db/schema/payments";
import { db } from "../platform/database";
import { CERTIFICATE_COLUMNS } from "../views/certificates";
import { cutPage, type Page, parseCursor } from "../views/list-position";
import { FAILING_JOBS } from "./failing-jobs";
import { type InvoiceName, invoiceOf } from "./related";

export const QUEUE_PAGE_SIZE = 25;

/** Counting stops here, so that a long queue costs no more than a short one. */
export const COUNT_CAP = 100;

// Each condition is that of a partial index.
const QUEUES = {
  certificates: { table: taxCertificates, waits: sql`${taxCertificates.status} = 'pending'` },
  unpaid: { table: collections, waits: sql`${collections.failedAt} is not null` },
  payments: {
    table: payments,
    waits: sql`${payments.status} = 'pending' and (${payments.needsStaff} or ${payments.lastError} is not null)`,
  },
  disputes: { table: disputes, waits: sql`${disputes.reviewedAt} is null` },
  refunds: {
    table: refunds,
    waits: sql`${refunds.reviewedAt} is null and (${refunds.status} = 'failed' or ${refunds.origin} = 'provider')`,
  },
  emails: {
    table: emails,
    waits: sql`${emails.lastError} is not null and ${emails.discardedAt} is null`,
  },
  webhooks: {
    table: deliveries,
    waits: sql`${deliveries.status} <> 'delivered' and ${deliveries.lastError} is not null and ${deliveries.discardedAt} is null`,
  },
  accounts: { table: accounts, waits: sql`${accounts.timelineError} is not null` },
};

export type QueueCounts = Record<keyof typeof QUEUES | "jobs", number>;

export async function countQueues(): Promise<QueueCounts> {
  const count = (name: string, rows: SQL): SQL =>
    sql`(select count(*)::int from (select from ${rows} limit ${COUNT_CAP}) capped) as ${sql.identifier(name)}`;
  const counts = Object.entries(QUEUES).map(([name, { table, waits }]) =>
    count(name, sql`${table} where ${waits}`),
  );
  const [row] = await db().execute<QueueCounts>(
    sql`select ${sql.join([...counts, count("jobs", FAILING_JOBS)], sql`, `)}`,
  );
  return row!;
}

export type QueueRow<Name extends keyof typeof QUEUES> = Omit<
  (typeof QUEUES)[Name]["table"]["$inferSelect"],
  "content"
> & {
  seq: number;
  account: Pick<Account, "id" | "name" | "business" | "testClock"> | null;
  invoice: InvoiceName | null;
};

/** Oldest first. */
export async function listQueue<Name extends Exclude<keyof typeof QUEUES, "unpaid">>(
  name: Name,
  cursor: unknown,
): Promise<Page<QueueRow<Name>>> {
  const { table, waits }: { table: PgTable & { seq: PgColumn; accountId?: PgColumn }; waits: SQL } =
    QUEUES[name];
  const after = parseCursor(cursor);
  const { id, business, testClock } = accounts;
  const query = db()
    .select({
      ...(table === taxCertificates ? CERTIFICATE_COLUMNS : getTableColumns(table)),
      account: { id, name: accounts.name, business, testClock },
      invoice: invoiceOf(name),
    })
    .from(table)
    .where(and(waits, after ? gt(table.seq, after) : undefined))
    .orderBy(table.seq)
    .limit(QUEUE_PAGE_SIZE + 1)
    .$dynamic();
  const rows = await (table.accountId
    ? query.leftJoin(accounts, eq(accounts.id, table.accountId))
    : query);
  return cutPage(rows as unknown as QueueRow<Name>[], QUEUE_PAGE_SIZE);
}
