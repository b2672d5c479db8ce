-- Each revenue_of says what one row adds to the revenue figures.
CREATE FUNCTION revenue_of(i invoices)
RETURNS TABLE (at timestamptz, metric text, currency text, region text, amount bigint)
LANGUAGE sql STABLE AS $$
  SELECT coalesce(i.paid_at, i.issued_at), part.*
  FROM (
    SELECT CASE i.type WHEN 'credit_note' THEN 'refunded' ELSE 'collected' END, i.currency, '', i.total
    WHERE i.total > 0 OR i.type = 'credit_note'
    UNION ALL
    SELECT metric, i.currency, concat_ws('-', i.buyer #>> '{business,country}', i.buyer #>> '{business,state}'), amount
    FROM (VALUES ('taxable', i.subtotal), ('tax', i.tax)) taxed (metric, amount)
    WHERE i.tax_rate::numeric > 0 AND i.tax_exemption IS NULL AND (i.total > 0 OR i.type = 'credit_note')
    UNION ALL
    SELECT 'fees', line ->> 'currency', '', (line ->> 'amount')::bigint
    FROM jsonb_array_elements(i.lines) line
    WHERE i.type = 'fees'
  ) part
  WHERE i.status IN ('paid', 'refunded')
$$;
--> statement-breakpoint
CREATE FUNCTION revenue_of(p payments)
RETURNS TABLE (at timestamptz, metric text, currency text, region text, amount bigint)
LANGUAGE sql STABLE AS $$
  SELECT coalesce(p.settled_at, p.created_at), 'saved', p.currency, '', p.amount
  WHERE p.fallback AND p.status = 'succeeded'
$$;
--> statement-breakpoint
CREATE FUNCTION revenue_of(d disputes)
RETURNS TABLE (at timestamptz, metric text, currency text, region text, amount bigint)
LANGUAGE sql STABLE AS $$
  SELECT d.opened_at, 'disputed', d.currency, '', -d.amount WHERE d.status = 'lost'
$$;
--> statement-breakpoint
-- Takes back what the row added before, and adds what it adds now. On an insert OLD is null.
CREATE FUNCTION track_revenue() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO revenue_changes (month, metric, currency, region, amount)
  SELECT date_trunc('month', at AT TIME ZONE 'UTC'), metric, currency, region, sum(amount * sign)
  FROM (SELECT *, 1 AS sign FROM revenue_of(NEW) UNION ALL SELECT *, -1 FROM revenue_of(OLD)) parts
  GROUP BY 1, 2, 3, 4 HAVING sum(amount * sign) <> 0;
  RETURN NULL;
END
$$;
--> statement-breakpoint
CREATE TRIGGER invoices_add_revenue AFTER INSERT ON invoices FOR EACH ROW
WHEN (NEW.status <> 'open') EXECUTE FUNCTION track_revenue();
--> statement-breakpoint
CREATE TRIGGER invoices_change_revenue AFTER UPDATE ON invoices FOR EACH ROW
WHEN ((OLD.status, OLD.paid_at) IS DISTINCT FROM (NEW.status, NEW.paid_at))
EXECUTE FUNCTION track_revenue();
--> statement-breakpoint
CREATE TRIGGER payments_change_revenue AFTER INSERT OR UPDATE ON payments FOR EACH ROW
WHEN (NEW.fallback) EXECUTE FUNCTION track_revenue();
--> statement-breakpoint
CREATE TRIGGER disputes_change_revenue AFTER INSERT OR UPDATE ON disputes FOR EACH ROW
EXECUTE FUNCTION track_revenue();
--> statement-breakpoint
CREATE FUNCTION mrr_movement(account_id text, seq bigint, before bigint, after bigint) RETURNS text
LANGUAGE sql STABLE AS $$
  SELECT CASE
    WHEN $4 = 0 THEN 'churn'
    WHEN $4 < $3 THEN 'contraction'
    WHEN $3 > 0 THEN 'expansion'
    WHEN EXISTS (SELECT FROM mrr_changes earlier WHERE earlier.account_id = $1 AND earlier.seq < $2) THEN 'reactivation'
    ELSE 'new'
  END
$$;
--> statement-breakpoint
-- Once a statement, so that a batch of an import leaves one row.
CREATE FUNCTION track_mrr() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
BEGIN
  INSERT INTO revenue_changes (month, metric, currency, region, amount)
  SELECT date_trunc('month', at AT TIME ZONE 'UTC'), mrr_movement(account_id, seq, before, after), '', '', sum(after - before)
  FROM added GROUP BY 1, 2;
  RETURN NULL;
END
$$;
--> statement-breakpoint
CREATE TRIGGER mrr_changes_add_revenue AFTER INSERT ON mrr_changes
REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION track_mrr();
--> statement-breakpoint
-- Every staff page counts the failing jobs, also while a renewal run has queued a million others.
CREATE INDEX jobs_failing ON graphile_worker._private_jobs (id) WHERE last_error IS NOT NULL;
