import { sqlClient } from "../../server/platform/database";

/**
 * Gives one account a user for every 20 accounts, an invoice for every 10, and as many text
 * messages as there are accounts. Its administrator also becomes staff.
 */
export async function seedLargeAccount(
  accounts: number,
): Promise<{ accountId: string; userId: string }> {
  // One without a dispute, whose pages would have no refund to offer and so do less.
  const [found] = await sqlClient()<{ accountId: string; userId: string }[]>`
    select account_id as "accountId", user_id as "userId"
    from memberships join invoices using (account_id)
    where status = 'paid' and account_id not in (select account_id from disputes) limit 1`;
  const { accountId, userId } = found!;
  const users = Math.ceil(accounts / 20);
  const invoices = Math.ceil(accounts / 10);

  await sqlClient().begin((sql) => [
    sql`update users set staff = true where id = ${userId}`,
    sql`
      with added as (
        insert into users (id, email, name)
        select 'usr_member' || n, 'member-' || n || '@customer.example', 'Member ' || n
        from generate_series(1, ${users}::int) n returning id, name
      ), joined as (
        insert into memberships (account_id, user_id, name, role, created_at)
        select ${accountId}, id, name, 'member', now() from added
      ), bought as (
        update subscriptions set items = jsonb_set(items, '{0}', items -> 0 || jsonb_build_object('paid', ${users}::int, 'next', ${users}::int))
        where account_id = ${accountId} returning items #>> '{0,product}' as product
      )
      insert into seat_assignments (account_id, user_id, product, assigned_at)
      select ${accountId}, id, product, now() from added, bought`,
    sql`
      with counter as (
        update invoice_counters set last = last + ${invoices} where series = 'INV' returning last
      ), issued as (
        insert into invoices (id, account_id, number, type, status, issued_at, paid_at, paid_by_other_means,
          seller, buyer, lines, currency, subtotal, tax_rate, tax, total)
        select 'inv_earlier' || n, account_id, 'INV-' || to_char(last + 1 - n, 'FM9000000'), 'seats', 'paid', at, at, true,
          seller, buyer, lines, currency, subtotal, tax_rate, tax, total
        from invoices, counter, generate_series(1, ${invoices}::int) n,
          lateral (select now() - interval '1 year' * n / ${invoices}::int as at) spread
        where account_id = ${accountId} returning id, number, issued_at
      )
      insert into activity (account_id, at, actor, summary, invoice_id)
      select ${accountId}, issued_at, '{"kind": "staff", "id": null, "name": "Support"}', 'Marked ' || number || ' as paid.', id
      from issued order by issued_at`,
    sql`
      with sent as (
        insert into sms_messages (id, account_id, user_id, sent_at, booking_page, "to", to_digits, recipient, template, characters, credits, status)
        select 'sms_' || n, ${accountId}, ${userId}, now() - interval '90 days' * n / ${accounts}::int, 'Demo call',
          '+' || 12025550100 + n % 100, 12025550100 + n % 100, 'Guest ' || n, 'Reminder', 80, 1, 'sent'
        from generate_series(1, ${accounts}::int) n returning sent_at, credits
      )
      insert into sms_daily_use (account_id, day, credits)
      select ${accountId}, sent_at::date, sum(credits) from sent group by 2`,
  ]);
  return { accountId, userId };
}
