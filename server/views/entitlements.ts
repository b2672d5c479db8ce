import { readAccount } from "../billing/with-account";
import { notFound } from "../domain/refusal";
import { seatsWork } from "../domain/subscription";
import type { AccountStatus } from "../domain/types";
import { catalog } from "../platform/catalog";
import { sqlClient } from "../platform/database";

export type Entitlements = {
  /** Whether the user may use what needs no seat. */
  access: boolean;
  products: Record<string, boolean>;
};

type Row = { status: AccountStatus; due: boolean | null; seats: string[] };

// Host apps ask on every request, so this is one prepared statement with no query builder.
async function readRow(accountId: string, userId: string): Promise<Row> {
  const [row] = await sqlClient()<Row[]>`
    select a.status,
      a.next_due_at <= coalesce(a.test_clock, ${new Date().toISOString()}::text::timestamptz) as due,
      array(select product from seat_assignments where account_id = m.account_id and user_id = m.user_id) as seats
    from memberships m join accounts a on a.id = m.account_id
    where m.account_id = ${accountId} and m.user_id = ${userId}`;
  if (!row) throw notFound("user");
  return row;
}

export async function readEntitlements(accountId: string, userId: string): Promise<Entitlements> {
  let row = await readRow(accountId, userId);
  if (row.due) {
    await readAccount(accountId);
    row = await readRow(accountId, userId);
  }
  const { status, seats } = row;
  return {
    access: status !== "suspended" && status !== "deleted",
    products: Object.fromEntries(
      catalog().products.map(({ id }) => [id, seatsWork(status) && seats.includes(id)]),
    ),
  };
}
