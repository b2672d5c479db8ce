import type { Business } from "../../server/domain/types";
import { catalog } from "../../server/platform/catalog";
import { sqlClient } from "../../server/platform/database";

const CHUNK = 5_000;

/** Three are taxed, each at its own rate, and one is not. */
const PLACES: Pick<Business, "country" | "state" | "postalCode">[] = [
  { country: "US", state: "NY", postalCode: "10001" },
  { country: "US", state: "TX", postalCode: "73301" },
  { country: "GB", state: null, postalCode: "SW1A 1AA" },
  { country: "US", state: "OR", postalCode: "97201" },
];

/** Monthly subscribers of both products, with an administrator and a card, all due at this instant. */
export async function seedDueAccounts(count: number): Promise<void> {
  const dueAt = new Date(Math.floor(Date.now() / 1000) * 1000).toISOString();
  let seeded = 0;
  const seedChunks = async (): Promise<void> => {
    while (seeded < count) {
      const first = seeded + 1;
      seeded = Math.min(seeded + CHUNK, count);
      await seedChunk(first, seeded, dueAt);
    }
  };
  await Promise.all([seedChunks(), seedChunks()]);
}

export async function countDueAccounts(): Promise<number> {
  const [row] = await sqlClient()<{ count: number }[]>`
    select count(*)::int from accounts where next_due_at <= now() and test_clock is null`;
  return row!.count;
}

/** The rows that an import makes. */
async function seedChunk(first: number, last: number, dueAt: string): Promise<void> {
  const products = JSON.stringify(catalog().products);
  await sqlClient().begin((sql) => [
    sql`set local enable_seqscan = off`,
    sql`discard plans`,
    sql`
      with given as materialized (
        select n, 'Company ' || n as name, ${dueAt}::text::timestamptz as due_at,
          ${dueAt}::text::timestamptz - interval '1 month' as since,
          lpad(n::text, 8, '0') || left(md5(n::text), 18) as key, bought.*
        from generate_series(${first}::int, ${last}::int) n, lateral (
          select sum(seats * (product #>> '{prices,monthly}')::int) as mrr, jsonb_agg(jsonb_build_object(
            'product', product -> 'id', 'name', product -> 'name', 'prices', product -> 'prices',
            'nextPrices', null, 'paid', seats, 'next', seats)) as items
          from jsonb_array_elements(${products}::text::jsonb) with ordinality as listed (product, place),
            lateral (select 1 + n * place % 23 as seats) counted
        ) bought
      ), accounts as (
        insert into accounts (id, external_id, name, status, created_at, first_purchase_at, mrr, next_due_at, business)
        select 'acct_' || key, 'customer-' || n, name, 'active', since, since, mrr, due_at,
          (${JSON.stringify(PLACES)}::text::jsonb -> n % ${PLACES.length}::int) || jsonb_build_object(
            'name', name || ' Inc.', 'street', n || ' Example Street', 'city', 'Sample City', 'taxId', null)
        from given
      ), users as (
        insert into users (id, email, name, email_verified_at)
        select 'usr_' || key, 'admin-' || n || '@customer.example', 'Admin ' || n, since from given
      ), memberships as (
        insert into memberships (account_id, user_id, name, role, created_at, advance_notice, payments, failures, card_expiry)
        select 'acct_' || key, 'usr_' || key, 'Admin ' || n, 'admin', since, true, true, true, true from given
      ), subscriptions as (
        insert into subscriptions (account_id, currency, cycle, next_cycle, anchor_at, months_billed, period_start, period_end, items, advance_notice_sent)
        select 'acct_' || key, ${catalog().currency}, 'monthly', 'monthly', due_at, 0, since, due_at, items, true from given
      ), methods as (
        insert into payment_methods (id, account_id, created_at, provider, reference, brand, last4, exp_month, exp_year, is_primary)
        select 'mth_' || key, 'acct_' || key, since, 'stripe', 'pm_card_visa', 'visa', '4242', 12, 2199, true from given
      )
      insert into mrr_changes (account_id, at, before, after) select 'acct_' || key, since, 0, mrr from given`,
  ]);
}
