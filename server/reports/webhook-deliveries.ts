import { and, desc, eq, getTableColumns, lt, sql } from "drizzle-orm";
import { webhookDeliveries as deliveries } from "../../db/schema/outbox";
import { db } from "../platform/database";
import { cutPage, type Page, parseCursor } from "../views/list-position";
import { type AccountName, accountNamed } from "./related";

const PAGE_SIZE = 25;

export type Delivery = typeof deliveries.$inferSelect & { account: AccountName | null };

/** Newest first. */
export async function listDeliveries(endpointId: string, cursor: unknown): Promise<Page<Delivery>> {
  const before = parseCursor(cursor);
  const rows = await db()
    .select({
      ...getTableColumns(deliveries),
      account: accountNamed(sql`webhook_deliveries.account_id`),
    })
    .from(deliveries)
    .where(
      and(eq(deliveries.endpointId, endpointId), before ? lt(deliveries.seq, before) : undefined),
    )
    .orderBy(desc(deliveries.seq))
    .limit(PAGE_SIZE + 1);
  return cutPage(rows, PAGE_SIZE);
}
