import { sqlClient } from "../../server/platform/database";

/** Plays a renewal run forward: a tenth of the accounts have paid, and a hundredth are in each queue. */
export async function seedStaffQueues(): Promise<void> {
  await sqlClient().begin((sql) => [
    sql`
      create temporary table fates on commit drop as
      select id as payment_id, account_id, invoice_id, amount, currency, seq % 100 as fate
      from payments where seq % 100 < 13`,
    sql`analyze fates`,
    sql`
      with paid as (
        update payments set status = 'succeeded', settled_at = now(), reference = 'pi_' || seq, charge_reference = 'ch_' || seq
        from fates where id = payment_id and fate < 10 returning fates.*, method_label
      ), rescheduled as (
        update accounts set next_due_at = period_end - interval '7 days'
        from paid join subscriptions using (account_id) where id = account_id
      ), collected as (
        delete from collections where account_id in (select account_id from paid)
      )
      update invoices set status = 'paid', paid_at = now(), paid_with = method_label from paid where id = invoice_id`,
    sql`
      with declined as (
        update payments set status = 'failed', settled_at = now(), decline_reason = 'declined'
        from fates where id = payment_id and fate = 10 returning fates.account_id, method_id, method_label
      ), unpaid as (
        update collections c set failed_at = now(), failures = jsonb_build_array(
          jsonb_build_object('methodId', method_id, 'method', method_label, 'reason', 'declined'))
        from declined where c.account_id = declined.account_id
      )
      update accounts set status = 'past_due', next_due_at = now() + interval '3 days' from declined where id = account_id`,
    sql`
      update payments set needs_staff = true, calls_in_doubt = 1, in_doubt_since = now(), last_error = 'The provider never answered.'
      from fates where id = payment_id and fate = 11`,
    sql`
      insert into tax_certificates (id, account_id, submitted_at, sender_email, filename, content_type, content, status)
      select 'crt_' || payment_id, account_id, now(), 'admin@customer.example', 'certificate.pdf', 'application/pdf', '%PDF-1.7', 'pending'
      from fates where fate = 12`,
    sql`
      insert into disputes (reference, account_id, payment_id, opened_at, amount, currency, reason, status)
      select 'dp_' || payment_id, account_id, payment_id, now(), amount, currency, 'fraudulent', 'open' from fates where fate = 0`,
    sql`
      insert into refunds (id, account_id, created_at, origin, status, payment_id, invoice_id, amount, currency, last_error)
      select 'ref_' || payment_id, account_id, now(), 'staff', 'failed', payment_id, invoice_id, amount, currency, 'The card is closed.'
      from fates where fate = 1`,
    sql`
      insert into emails (id, account_id, "to", message, invoice_id, created_at, attempts, last_error)
      select 'eml_' || payment_id, account_id, 'admin@customer.example', '{"kind": "invoice_issued"}', invoice_id, now(), 3, 'The mailbox is full.'
      from fates where fate = 2`,
  ]);
}
