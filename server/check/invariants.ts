import { type SQL, sql } from "drizzle-orm";

/** `faults` selects `account_id` and `message` for each breach. The rules are restated here on purpose, in SQL. */
export type Invariant = { name: string; faults: SQL };

const totals = sql`
  select account_id, format('%s has lines of %s, a subtotal of %s, tax of %s at %s%% and a total of %s', number, l.sum, subtotal, tax, tax_rate, total) as message
  from invoices i, lateral (
    select coalesce(sum(amount), 0) as sum, bool_and(kind = 'proration' or amount = quantity * "unitPrice") as priced
    from jsonb_to_recordset(i.lines) as line(kind text, quantity bigint, "unitPrice" bigint, amount bigint)
  ) l
  where not l.priced or type <> 'fees' and (
    l.sum <> subtotal or subtotal + tax <> total
    or type <> 'credit_note' and tax <> round(subtotal * tax_rate::numeric / 100))`;

const numbers = sql`
  select null as account_id, format('%s numbers jump from %s to %s', series, previous, number) as message
  from (
    select series, number, lag(number, 1, 0::bigint) over (partition by series order by number, ahead) as previous
    from (
      select split_part(number, '-', 1) as series, split_part(number, '-', 2)::bigint as number, false as ahead from invoices
      union all select series, last + 1, true from invoice_counters
    ) issued
  ) ordered
  where number <> previous + 1`;

// A period that was voided or refunded ended early. One that cost too little to invoice is on the
// invoice after it, so a renewal is taken to start with its earliest line for whole seats.
const periods = sql`
  select account_id, format('%s starts at %s, but the period before it ends at %s', number, covered_from, previous_end) as message
  from (
    select *, lag(period_end) over w as previous_end, lag(ended_early) over w as previous_ended_early
    from (
      select account_id, seq, number, type, period_start, period_end,
        status = 'void' or exists (select from refunds r where r.account_id = i.account_id and r.invoice_id = i.id and r.origin = 'renewal') as ended_early,
        case when type = 'renewal' then (select min("periodStart") from jsonb_to_recordset(lines) as line(kind text, "periodStart" timestamptz) where kind = 'seats') else period_start end as covered_from
      from invoices i where type in ('purchase', 'renewal')
    ) billed
    window w as (partition by account_id order by seq)
  ) ordered
  where case when type = 'renewal' and covered_from = period_start then covered_from <> previous_end
    else covered_from < previous_end and not previous_ended_early end
  union all
  select s.account_id, format('The subscription runs to %s, which its anchor and its last invoice do not bear out', s.period_end)
  from subscriptions s join accounts a on a.id = s.account_id
  where s.period_end <> s.anchor_at + make_interval(months => s.months_billed)
    or not a.unbilled_lines @> '[{"kind": "seats"}]' and s.period_end <> (
      select period_end from invoices i
      where i.account_id = s.account_id and i.type in ('purchase', 'renewal') order by i.issued_at desc, i.seq desc limit 1)`;

const payments = sql`
  select i.account_id, format('%s is %s at %s %s, and was paid %s', i.number, i.status, i.total, i.currency, coalesce(p.amount || ' ' || p.currency, 'nothing')) as message
  from invoices i left join payments p on p.invoice_id = i.id and p.status = 'succeeded'
  where i.type not in ('fees', 'credit_note') and case
    when i.status in ('paid', 'refunded') and i.total > 0 and not i.paid_by_other_means
    then (p.amount, p.currency, p.account_id) is distinct from (i.total, i.currency, i.account_id)
    else p.id is not null end
  union all
  select account_id, format('Payment %s took %s %s, which neither paid an invoice nor went back', id, amount, currency)
  from payments p
  where case when status = 'succeeded' then invoice_id is null or charge_reference is null
    else charge_reference is not null and not exists (select from refunds r where r.payment_id = p.id and r.status <> 'failed' and r.amount = p.amount) end
  union all
  select i.account_id, format('%s is %s at %s, and %s is being collected', i.number, i.status, i.total, coalesce(c.amount::text, 'nothing'))
  from invoices i join accounts a on a.id = i.account_id left join collections c on c.invoice_id = i.id
  where case when c.invoice_id is null then i.status = 'open' and i.type <> 'credit_note' and a.closed_at is null
    else i.status <> 'open' or c.amount <> i.total end`;

const refunds = sql`
  select i.account_id, format('%s is %s with %s of %s refunded, and its refunds come to %s', i.number, i.status, i.amount_refunded, i.total, coalesce(r.amount, 0)) as message
  from invoices i left join (select invoice_id, sum(amount) as amount from refunds where status <> 'failed' group by invoice_id) r on r.invoice_id = i.id
  where i.amount_refunded <> coalesce(r.amount, 0) or (i.status = 'refunded') <> (i.amount_refunded = i.total and i.total > 0)
  union all
  select n.account_id, format('%s is %s at %s, and its refund is %s', n.number, n.status, n.total, coalesce(r.status || ' at ' || r.amount, 'missing'))
  from invoices n left join refunds r on r.credit_note_id = n.id
  where n.type = 'credit_note' and (-r.amount, r.invoice_id, case r.status when 'pending' then 'open' when 'succeeded' then 'paid' else 'void' end)
    is distinct from (n.total, n.credited_invoice_id, n.status)`;

const credits = sql`
  select a.id as account_id, format('The balance is %s SMS credits, and the entries come to %s', a.sms_credits, coalesce(e.credits, 0)) as message
  from accounts a left join (select account_id, sum(credits) as credits from credit_entries group by account_id) e on e.account_id = a.id
  where a.sms_credits <> coalesce(e.credits, 0)`;

const fees = sql`
  select coalesce(listed.account_id, taken.account_id) as account_id,
    format('%s lists %s %s of fees, and its payments had %s', coalesce(number, invoice_id), coalesce(listed.amount, 0), currency, coalesce(taken.amount, 0)) as message
  from (
    select i.account_id, i.id as invoice_id, i.number, line.currency, sum(line.amount) as amount
    from invoices i, jsonb_to_recordset(i.lines) as line(currency text, amount bigint) where i.type = 'fees' group by 1, 2, 3, 4
  ) listed full join (
    select account_id, invoice_id, currency, sum(fee) as amount from collected_payments where invoice_id is not null group by 1, 2, 3
  ) taken using (invoice_id, currency)
  where listed.amount is distinct from taken.amount`;

const seats = sql`
  select account_id, format('%s %s seats are assigned, and %s are paid for', assigned, product, paid) as message
  from (select account_id, product, count(*) as assigned from seat_assignments group by 1, 2) held, lateral (
    select coalesce(sum(item.paid), 0) as paid from subscriptions s, jsonb_to_recordset(s.items) as item(product text, paid int)
    where s.account_id = held.account_id and item.product = held.product
  ) bought
  where assigned > paid`;

const statuses = sql`
  select a.id as account_id, format('The account is %s, with %s subscription and %s failed renewal', a.status, case when s.account_id is null then 'no' else 'a' end, case when c.account_id is null then 'no' else 'a' end) as message
  from accounts a left join subscriptions s on s.account_id = a.id
    left join collections c on c.account_id = a.id and c.kind = 'renewal' and c.failed_at is not null and a.deleted_at is null
  where (a.status in ('active', 'past_due', 'suspended')) <> (s.account_id is not null) or (a.status in ('past_due', 'suspended')) <> (c.account_id is not null)
  union all
  select account_id, 'None of the payment methods is primary' from payment_methods where removed_at is null group by account_id having not bool_or(is_primary)`;

const overdue = sql`
  select id as account_id, coalesce('Its due events fail: ' || timeline_error, format('An event has been due since %s. Is a worker running?', next_due_at)) as message
  from accounts where timeline_error is not null or test_clock is null and next_due_at < now() - interval '15 minutes'
  union all
  select a.id, format('Nothing is scheduled for the billing date %s', s.period_end)
  from accounts a join subscriptions s on s.account_id = a.id
  where (a.next_due_at is null or a.status = 'active' and a.next_due_at > s.period_end) and a.timeline_error is null
    and not exists (select from payments p where p.account_id = a.id and p.status in ('pending', 'requires_action'))
  union all
  select account_id, format('Payment %s is open, and no job or check is coming for it', id)
  from payments p where status in ('pending', 'requires_action') and check_at is null and not needs_staff
    and not exists (select from graphile_worker._private_jobs j where j.payload->>'paymentId' = p.id and (j.attempts < j.max_attempts or j.locked_at is not null))`;

export const INVARIANTS: Invariant[] = Object.entries({
  totals,
  numbers,
  periods,
  payments,
  refunds,
  credits,
  fees,
  seats,
  statuses,
  overdue,
}).map(([name, faults]) => ({ name, faults }));
