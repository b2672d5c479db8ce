import { SYSTEM } from "../server/accounts/caller";
import { catalog } from "../server/platform/catalog";
import { sqlClient } from "../server/platform/database";
import { PRIORITY } from "../server/platform/jobs";

// The baseline: the rows of a plain renewal, written by Postgres alone. It knows none of the
// other rules, such as changed seats, exemptions, expired cards or notices.

const BATCH_SIZE = 500;
const CONNECTIONS = 2;

export async function renewInSql(): Promise<void> {
  const renewAll = async (): Promise<void> => {
    while ((await renewBatch()) > 0);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, renewAll));
}

async function renewBatch(): Promise<number> {
  const { seller, taxRates, days } = catalog();
  const { name, address, taxId, supportEmail } = seller;
  const [, , issued] = await sqlClient().begin((sql) => [
    sql`set local enable_seqscan = off`,
    sql`discard plans`,
    sql`
      with locked as materialized (
        select id, name, business, buyer_details from accounts
        where next_due_at <= now() and test_clock is null
        order by next_due_at limit ${BATCH_SIZE} for no key update skip locked
      ), advanced as (
        update subscriptions set months_billed = months_billed + 1, advance_notice_sent = false,
          period_start = period_end, period_end = anchor_at + make_interval(months => months_billed + 1)
        where account_id = any(array(select id from locked))
        returning account_id, currency, period_start, period_end, items
      ), priced as materialized (
        select a.*, s.currency, s.period_start, s.period_end, billed.*, taxed.*, subtotal + tax as total,
          'inv_' || key as invoice_id, 'pay_' || key as payment_id
        from locked a join advanced s on s.account_id = a.id, lateral (
          select sum(paid * price) as subtotal,
            string_agg(paid || ' ' || item.name || case paid when 1 then ' seat' else ' seats' end, ' and ') as seats,
            jsonb_agg(jsonb_build_object(
              'kind', 'seats', 'description', item.name || ', monthly', 'product', product,
              'quantity', paid, 'unitPrice', price, 'amount', paid * price,
              'periodStart', to_char(period_start, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
              'periodEnd', to_char(period_end, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))) as lines
          from jsonb_to_recordset(s.items) as item (product text, name text, paid int, prices jsonb),
            lateral (select (prices ->> 'monthly')::int as price) unit
        ) billed, lateral (
          select coalesce(max(percent), '0') as tax_rate,
            round(subtotal * coalesce(max(percent), '0')::numeric / 100) as tax, substr(a.id, 6) as key
          from jsonb_to_recordset(${JSON.stringify(taxRates)}::text::jsonb) as rate (country text, state text, percent text)
          where country = business ->> 'country' and (state is null or state = business ->> 'state')
        ) taxed
      ), rescheduled as (
        update accounts set next_due_at = make_date(exp_year, exp_month, 1) + interval '1 month'
          - make_interval(days => ${Math.max(...days.cardExpiryNotices)})
        from priced p join payment_methods m on m.account_id = p.id and m.is_primary
        where accounts.id = p.id returning 1
      ), recorded as (
        insert into activity (account_id, at, actor, invoice_id, summary)
        select id, now(), ${JSON.stringify(SYSTEM)}::text::jsonb, invoice_id, format(
          'Renewed %s for %s – %s, at %s %s.', seats, to_char(period_start, 'Mon FMDD, YYYY'),
          to_char(period_end, 'Mon FMDD, YYYY'), currency, to_char(total / 100, 'FM999,990.00'))
        from priced returning 1
      ), attempted as (
        insert into payments (id, account_id, created_at, status, amount, currency, "order", invoice_id, provider, source, method_id, method_label)
        select payment_id, p.id, now(), 'pending', total, currency, '{"kind": "invoice"}', invoice_id, provider,
          jsonb_build_object('kind', 'stored', 'reference', reference, 'customerReference', customer_reference),
          m.id, initcap(brand) || ' ending in ' || last4
        from priced p join payment_methods m on m.account_id = p.id and m.is_primary returning 1
      ), collecting as (
        insert into collections (account_id, invoice_id, kind, amount, currency)
        select id, invoice_id, 'renewal', total, currency from priced returning 1
      ), queued as (
        select from graphile_worker.add_jobs(array(
          select row('advance-payment', json_build_object('paymentId', payment_id), null, null, null, null,
            ${PRIORITY.backlogCharge}::int, null)::graphile_worker.job_spec from priced))
        where exists (select from priced)
      ), counter as (
        -- Counting the others makes them run first, so that both connections hold the counter only briefly.
        update invoice_counters set last = last + (select count(*) from priced)
        where series = 'INV' and 0 < (select count(*) from rescheduled) + (select count(*) from recorded)
          + (select count(*) from attempted) + (select count(*) from collecting) + (select count(*) from queued)
        returning last
      )
      insert into invoices (id, account_id, number, type, status, issued_at, period_start, period_end, seller, buyer, lines, currency, subtotal, tax_rate, tax, total)
      select invoice_id, id, 'INV-' || to_char(last + 1 - row_number() over (), 'FM9000000'), 'renewal', 'open', now(),
        period_start, period_end, ${JSON.stringify({ name, address, taxId, supportEmail })}::text::jsonb,
        jsonb_build_object('accountName', name, 'business', business, 'details', buyer_details),
        lines, currency, subtotal, tax_rate, tax, total
      from priced, counter`,
  ]);
  return issued!.count;
}

const RENEWAL_TABLES = [
  "accounts",
  "subscriptions",
  "invoices",
  "payments",
  "collections",
  "activity",
];
/** These depend on the moment or the order of writing. */
const ACCIDENTAL = ["id", "seq", "number", "invoice_id", "at", "issued_at", "created_at"];

/** A digest of each table that a renewal writes, by which the baseline is held to the same rows. */
export async function digestRenewals(): Promise<Record<string, string>> {
  const sql = sqlClient();
  const digests: Record<string, string> = {};
  for (const table of RENEWAL_TABLES) {
    const [row] = await sql<{ digest: string }[]>`
      select sum(hashtext((to_jsonb(t) - ${ACCIDENTAL}::text[])::text))::text as digest from ${sql(table)} t`;
    digests[table] = row!.digest;
  }
  const [jobs] = await sql<{ digest: string }[]>`
    select sum(hashtext(task_identifier || priority))::text as digest from graphile_worker.jobs`;
  return { ...digests, jobs: jobs!.digest };
}
