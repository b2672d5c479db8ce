import { sqlClient } from "../server/platform/database";
import type { Provider } from "../server/domain/types";
import type { Cycle, Product } from "./model/account";

export type PaymentRecord = {
  id: string;
  provider: Provider;
  amount: number;
  outcome: "open" | "paid" | "declined" | "given up";
  waiting: boolean;
  needsStaff: boolean;
  reference: string;
  charge: string;
};

/** What Perseat has stored about an account. Lists are oldest first, as the model's are. */
export type Records = {
  status: string;
  credits: number;
  nextDueAt: number | null;
  unbilled: number;
  seated: Product[];
  subscription: {
    cycle: Cycle;
    nextCycle: Cycle;
    start: number;
    end: number;
    items: { product: Product; paid: number; next: number }[];
  } | null;
  methods: {
    id: string;
    provider: Provider;
    reference: string;
    name: string;
    primary: boolean;
    cancelled: boolean;
  }[];
  invoices: { id: string; type: string; status: string; total: number; refunded: number }[];
  payments: PaymentRecord[];
  /** Those that have a credit note. */
  refunds: { reference: string | null }[];
};

/** Straight from the tables, because Perseat's own readers would catch up on what a worker missed. */
export async function readRecords(accountId: string): Promise<Records> {
  const [row] = await sqlClient()<[{ records: string }]>`
    select json_build_object(
      'status', status,
      'credits', sms_credits,
      'nextDueAt', extract(epoch from next_due_at) * 1000,
      'unbilled', (select coalesce(sum(amount), 0) from jsonb_to_recordset(unbilled_lines) as line(amount int)),
      'seated', array(select product from seat_assignments where account_id = a.id order by product),
      'subscription', (
        select json_build_object('cycle', cycle, 'nextCycle', next_cycle, 'items', items,
          'start', extract(epoch from period_start) * 1000, 'end', extract(epoch from period_end) * 1000)
        from subscriptions where account_id = a.id),
      'methods', array(
        select json_build_object('id', id, 'provider', provider, 'reference', reference, 'primary', is_primary,
          'cancelled', cancelled, 'name', case provider when 'paypal' then 'paypal' else last4 end)
        from payment_methods where account_id = a.id and removed_at is null order by seq),
      'invoices', array(
        select json_build_object('id', id, 'type', type, 'status', status, 'total', total, 'refunded', amount_refunded)
        from invoices where account_id = a.id and type <> 'credit_note' order by seq),
      'payments', array(
        select json_build_object('id', id, 'provider', provider, 'amount', amount, 'reference', reference,
          'charge', charge_reference, 'needsStaff', needs_staff, 'waiting', status = 'requires_action',
          'outcome', case
            when status = 'succeeded' then 'paid'
            when status = 'canceled' or decline_reason = 'provider_unavailable' then 'given up'
            when status = 'failed' then 'declined' else 'open' end)
        from payments where account_id = a.id order by seq),
      'refunds', array(
        select json_build_object('reference', r.reference)
        from refunds r join invoices note on note.id = r.credit_note_id where r.account_id = a.id order by note.seq)
    )::text as records
    from accounts a where id = ${accountId}`;
  return JSON.parse(row.records) as Records;
}
