CREATE TABLE "revenue_changes" (
	"month" date NOT NULL,
	"metric" text NOT NULL,
	"currency" text NOT NULL,
	"region" text NOT NULL,
	"amount" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "revenue_totals" (
	"month" date NOT NULL,
	"metric" text NOT NULL,
	"currency" text NOT NULL,
	"region" text NOT NULL,
	"amount" bigint NOT NULL,
	CONSTRAINT "revenue_totals_month_metric_currency_region_pk" PRIMARY KEY("month","metric","currency","region")
);
--> statement-breakpoint
ALTER TABLE "emails" ADD COLUMN "discarded_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD COLUMN "discarded_at" timestamp (3) with time zone;--> statement-breakpoint
CREATE INDEX "accounts_words" ON "accounts" USING gin (array_to_tsvector(array_remove(regexp_split_to_array(lower(left("name", 400)), '[ -/:-@[-`{-~]+'), ''))) WITH (gin_pending_list_limit=64);--> statement-breakpoint
CREATE INDEX "accounts_status" ON "accounts" USING btree ("status","seq") WHERE "accounts"."status" <> 'active';--> statement-breakpoint
CREATE INDEX "accounts_stuck" ON "accounts" USING btree ("seq") WHERE "accounts"."timeline_error" is not null;--> statement-breakpoint
CREATE INDEX "tax_certificates_to_review" ON "tax_certificates" USING btree ("seq") WHERE "tax_certificates"."status" = 'pending';--> statement-breakpoint
CREATE INDEX "emails_failing" ON "emails" USING btree ("seq") WHERE "emails"."last_error" is not null and "emails"."discarded_at" is null;--> statement-breakpoint
CREATE INDEX "webhook_deliveries_failing" ON "webhook_deliveries" USING btree ("seq") WHERE "webhook_deliveries"."status" <> 'delivered' and "webhook_deliveries"."last_error" is not null and "webhook_deliveries"."discarded_at" is null;--> statement-breakpoint
CREATE INDEX "collections_unpaid" ON "collections" USING btree ("failed_at","account_id") WHERE "collections"."failed_at" is not null;--> statement-breakpoint
CREATE INDEX "disputes_account" ON "disputes" USING btree ("account_id","seq");--> statement-breakpoint
CREATE INDEX "disputes_to_review" ON "disputes" USING btree ("seq") WHERE "disputes"."reviewed_at" is null;--> statement-breakpoint
CREATE INDEX "payments_unknown" ON "payments" USING btree ("seq") WHERE "payments"."status" = 'pending' and ("payments"."needs_staff" or "payments"."last_error" is not null);--> statement-breakpoint
CREATE INDEX "refunds_to_review" ON "refunds" USING btree ("seq") WHERE "refunds"."reviewed_at" is null and ("refunds"."status" = 'failed' or "refunds"."origin" = 'provider');--> statement-breakpoint
CREATE INDEX "users_email_prefix" ON "users" USING btree ("email" text_pattern_ops);