CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '%', TG_ARGV[0] USING ERRCODE = 'integrity_constraint_violation';
END
$$;
--> statement-breakpoint
CREATE TRIGGER invoices_are_snapshots
BEFORE DELETE OR UPDATE OF
  id, seq, account_id, number, type, issued_at, period_start, period_end, seller, buyer, lines,
  currency, subtotal, tax_rate, tax, tax_exemption, total, credited_invoice_id
ON invoices FOR EACH ROW
EXECUTE FUNCTION refuse_change('An issued invoice cannot be edited or deleted');
--> statement-breakpoint
CREATE TRIGGER credit_entries_are_append_only
BEFORE DELETE OR UPDATE ON credit_entries FOR EACH ROW
EXECUTE FUNCTION refuse_change('A credit entry cannot be edited or deleted');
--> statement-breakpoint
INSERT INTO invoice_counters (series, last) VALUES ('INV', 0), ('CN', 0);
