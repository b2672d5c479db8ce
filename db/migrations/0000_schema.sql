CREATE SCHEMA "sandbox";
--> statement-breakpoint
CREATE TABLE "accounts" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "accounts_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"external_id" text,
	"name" text NOT NULL,
	"status" text DEFAULT 'new' NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"test_clock" timestamp (3) with time zone,
	"business" jsonb,
	"buyer_details" text,
	"billing_contacts" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"emails_fee_invoice_to_admins" boolean DEFAULT true NOT NULL,
	"paypal_merchant_id" text,
	"negotiated_prices" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"tax_exemption" jsonb,
	"provider_customers" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"first_purchase_at" timestamp (3) with time zone,
	"unbilled_lines" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"sms_credits" integer DEFAULT 0 NOT NULL,
	"sms_last_purchase" integer DEFAULT 0 NOT NULL,
	"sms_alert_sent" text,
	"auto_top_up" jsonb,
	"fees_due_at" timestamp (3) with time zone,
	"deleted_at" timestamp (3) with time zone,
	"closed_at" timestamp (3) with time zone,
	"mrr" bigint DEFAULT 0 NOT NULL,
	"next_due_at" timestamp (3) with time zone,
	"timeline_error" text,
	CONSTRAINT "accounts_externalId_unique" UNIQUE("external_id"),
	CONSTRAINT "accounts_credits_not_negative" CHECK ("accounts"."sms_credits" >= 0)
);
--> statement-breakpoint
CREATE TABLE "activity" (
	"seq" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "activity_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"actor" jsonb NOT NULL,
	"summary" text NOT NULL,
	"invoice_id" text,
	"alert" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE TABLE "memberships" (
	"account_id" text NOT NULL,
	"user_id" text NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "memberships_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"name" text NOT NULL,
	"role" text NOT NULL,
	"external_id" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"founder" boolean DEFAULT false NOT NULL,
	"advance_notice" boolean DEFAULT false NOT NULL,
	"payments" boolean DEFAULT false NOT NULL,
	"failures" boolean DEFAULT false NOT NULL,
	"card_expiry" boolean DEFAULT false NOT NULL,
	"read_activity_seq" bigint DEFAULT 0 NOT NULL,
	CONSTRAINT "memberships_account_id_user_id_pk" PRIMARY KEY("account_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "credit_entries" (
	"seq" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "credit_entries_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"reason" text NOT NULL,
	"credits" integer NOT NULL,
	"source_id" text
);
--> statement-breakpoint
CREATE TABLE "collected_payments" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "collected_payments_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"reference" text NOT NULL,
	"event_type" text NOT NULL,
	"kind" text NOT NULL,
	"amount" bigint NOT NULL,
	"currency" text NOT NULL,
	"fee" bigint NOT NULL,
	"occurred_at" timestamp (3) with time zone,
	"invoice_id" text,
	CONSTRAINT "collected_payments_fee" CHECK ("collected_payments"."fee" between 0 and "collected_payments"."amount")
);
--> statement-breakpoint
CREATE TABLE "seller_orders" (
	"payment_id" text PRIMARY KEY NOT NULL,
	"merchant_id" text NOT NULL,
	"reference" text,
	"approval_url" text,
	"return_url" text NOT NULL,
	"cancel_url" text NOT NULL,
	"status" text DEFAULT 'pending' NOT NULL,
	CONSTRAINT "seller_orders_reference_unique" UNIQUE("reference")
);
--> statement-breakpoint
CREATE TABLE "api_keys" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "api_keys_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"name" text NOT NULL,
	"hash" text NOT NULL,
	"hint" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"revoked_at" timestamp (3) with time zone,
	CONSTRAINT "api_keys_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
CREATE TABLE "idempotency_keys" (
	"scope" text NOT NULL,
	"key" text NOT NULL,
	"fingerprint" text NOT NULL,
	"result" jsonb,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "idempotency_keys_scope_key_pk" PRIMARY KEY("scope","key")
);
--> statement-breakpoint
CREATE TABLE "installation" (
	"key" text PRIMARY KEY NOT NULL,
	"value" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "provider_slots" (
	"name" text PRIMARY KEY NOT NULL,
	"free_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "invoice_counters" (
	"series" text PRIMARY KEY NOT NULL,
	"last" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "invoices" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "invoices_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"number" text NOT NULL,
	"type" text NOT NULL,
	"status" text NOT NULL,
	"issued_at" timestamp (3) with time zone NOT NULL,
	"period_start" timestamp (3) with time zone,
	"period_end" timestamp (3) with time zone,
	"seller" jsonb NOT NULL,
	"buyer" jsonb NOT NULL,
	"lines" jsonb NOT NULL,
	"currency" text,
	"subtotal" bigint,
	"tax_rate" text NOT NULL,
	"tax" bigint NOT NULL,
	"tax_exemption" text,
	"total" bigint,
	"credited_invoice_id" text,
	"paid_at" timestamp (3) with time zone,
	"paid_with" text,
	"paid_by_other_means" boolean DEFAULT false NOT NULL,
	"amount_refunded" bigint DEFAULT 0 NOT NULL,
	CONSTRAINT "invoices_number_unique" UNIQUE("number"),
	CONSTRAINT "invoices_total" CHECK ("invoices"."total" = "invoices"."subtotal" + "invoices"."tax"),
	CONSTRAINT "invoices_refunded" CHECK ("invoices"."amount_refunded" between 0 and greatest("invoices"."total", 0))
);
--> statement-breakpoint
CREATE TABLE "tax_certificates" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "tax_certificates_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"submitted_at" timestamp (3) with time zone NOT NULL,
	"sender_email" text NOT NULL,
	"filename" text NOT NULL,
	"content_type" text NOT NULL,
	"content" "bytea" NOT NULL,
	"status" text NOT NULL,
	"reviewed_at" timestamp (3) with time zone,
	"rejection_reason" text
);
--> statement-breakpoint
CREATE TABLE "emails" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "emails_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text,
	"account_name" text,
	"to" text NOT NULL,
	"message" jsonb NOT NULL,
	"invoice_id" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"sent_at" timestamp (3) with time zone,
	"attempts" integer DEFAULT 0 NOT NULL,
	"last_error" text,
	"discarded_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "webhook_deliveries" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "webhook_deliveries_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"endpoint_id" text NOT NULL,
	"account_id" text NOT NULL,
	"type" text NOT NULL,
	"body" text NOT NULL,
	"status" text DEFAULT 'pending' NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"last_error" text,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"discarded_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "webhook_endpoints" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "webhook_endpoints_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"url" text NOT NULL,
	"secret" text NOT NULL,
	"enabled" boolean DEFAULT true NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "collections" (
	"account_id" text PRIMARY KEY NOT NULL,
	"invoice_id" text NOT NULL,
	"kind" text NOT NULL,
	"amount" bigint NOT NULL,
	"currency" text NOT NULL,
	"failures" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"failed_at" timestamp (3) with time zone,
	"last_retry_day" integer DEFAULT 0 NOT NULL,
	"warned_at" timestamp (3) with time zone,
	"extra_days" integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "disputes" (
	"reference" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "disputes_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"payment_id" text NOT NULL,
	"opened_at" timestamp (3) with time zone NOT NULL,
	"amount" bigint NOT NULL,
	"currency" text NOT NULL,
	"reason" text NOT NULL,
	"status" text NOT NULL,
	"reviewed_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "method_setups" (
	"id" text PRIMARY KEY NOT NULL,
	"account_id" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"provider" text NOT NULL,
	"reference" text,
	"method_id" text,
	"order" jsonb
);
--> statement-breakpoint
CREATE TABLE "payment_methods" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "payment_methods_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"provider" text NOT NULL,
	"reference" text NOT NULL,
	"customer_reference" text,
	"fingerprint" text,
	"brand" text NOT NULL,
	"last4" text NOT NULL,
	"exp_month" integer,
	"exp_year" integer,
	"owner" text,
	"country" text,
	"postal_code" text,
	"is_primary" boolean NOT NULL,
	"cancelled" boolean DEFAULT false NOT NULL,
	"declined_for_good" boolean DEFAULT false NOT NULL,
	"expiry_notice_at" timestamp (3) with time zone,
	"removed_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "payments" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "payments_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"status" text NOT NULL,
	"amount" bigint NOT NULL,
	"currency" text NOT NULL,
	"order" jsonb NOT NULL,
	"invoice_id" text,
	"payer" jsonb,
	"provider" text NOT NULL,
	"source" jsonb NOT NULL,
	"method_id" text,
	"method_label" text,
	"new_method" jsonb,
	"fallback" boolean DEFAULT false NOT NULL,
	"reference" text,
	"charge_reference" text,
	"action" jsonb,
	"decline_reason" text,
	"calls_in_doubt" integer DEFAULT 0 NOT NULL,
	"in_doubt_since" timestamp (3) with time zone,
	"checks" integer DEFAULT 0 NOT NULL,
	"check_at" timestamp (3) with time zone,
	"needs_staff" boolean DEFAULT false NOT NULL,
	"last_error" text,
	"settled_at" timestamp (3) with time zone,
	CONSTRAINT "payments_amount" CHECK ("payments"."amount" > 0)
);
--> statement-breakpoint
CREATE TABLE "provider_events" (
	"provider" text NOT NULL,
	"id" text NOT NULL,
	"subject" jsonb NOT NULL,
	"received_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"handled_at" timestamp (3) with time zone,
	CONSTRAINT "provider_events_provider_id_pk" PRIMARY KEY("provider","id")
);
--> statement-breakpoint
CREATE TABLE "refunds" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "refunds_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"origin" text NOT NULL,
	"status" text NOT NULL,
	"payment_id" text,
	"invoice_id" text,
	"credit_note_id" text,
	"amount" bigint NOT NULL,
	"currency" text NOT NULL,
	"reference" text,
	"last_error" text,
	"reviewed_at" timestamp (3) with time zone,
	CONSTRAINT "refunds_amount" CHECK ("refunds"."amount" > 0)
);
--> statement-breakpoint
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
CREATE TABLE "sandbox"."objects" (
	"provider" text NOT NULL,
	"id" text NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "sandbox"."objects_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"kind" text NOT NULL,
	"parent" text,
	"data" jsonb NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "objects_provider_id_pk" PRIMARY KEY("provider","id")
);
--> statement-breakpoint
CREATE TABLE "sms_daily_use" (
	"account_id" text NOT NULL,
	"day" date NOT NULL,
	"credits" integer NOT NULL,
	CONSTRAINT "sms_daily_use_account_id_day_pk" PRIMARY KEY("account_id","day")
);
--> statement-breakpoint
CREATE TABLE "sms_messages" (
	"id" text PRIMARY KEY NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "sms_messages_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"user_id" text NOT NULL,
	"sent_at" timestamp (3) with time zone NOT NULL,
	"booking_page" text,
	"to" text NOT NULL,
	"to_digits" text NOT NULL,
	"recipient" text NOT NULL,
	"template" text NOT NULL,
	"characters" integer NOT NULL,
	"credits" integer NOT NULL,
	"status" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "mrr_changes" (
	"seq" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "mrr_changes_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" text NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"before" bigint NOT NULL,
	"after" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "seat_assignments" (
	"account_id" text NOT NULL,
	"user_id" text NOT NULL,
	"product" text NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "seat_assignments_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"assigned_at" timestamp (3) with time zone NOT NULL,
	"releasing" boolean DEFAULT false NOT NULL,
	CONSTRAINT "seat_assignments_account_id_user_id_product_pk" PRIMARY KEY("account_id","user_id","product")
);
--> statement-breakpoint
CREATE TABLE "subscriptions" (
	"account_id" text PRIMARY KEY NOT NULL,
	"currency" text NOT NULL,
	"cycle" text NOT NULL,
	"next_cycle" text NOT NULL,
	"anchor_at" timestamp (3) with time zone NOT NULL,
	"months_billed" integer NOT NULL,
	"period_start" timestamp (3) with time zone NOT NULL,
	"period_end" timestamp (3) with time zone NOT NULL,
	"items" jsonb NOT NULL,
	"advance_notice_sent" boolean DEFAULT false NOT NULL,
	"last_renewal_method_id" text,
	CONSTRAINT "subscriptions_period" CHECK ("subscriptions"."period_start" < "subscriptions"."period_end")
);
--> statement-breakpoint
CREATE TABLE "ended_sessions" (
	"id" text PRIMARY KEY NOT NULL,
	"forget_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "one_time_tokens" (
	"hash" text PRIMARY KEY NOT NULL,
	"purpose" text NOT NULL,
	"user_id" text NOT NULL,
	"account_id" text,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "throttles" (
	"key" text PRIMARY KEY NOT NULL,
	"count" integer NOT NULL,
	"resets_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" text PRIMARY KEY NOT NULL,
	"email" text NOT NULL,
	"name" text NOT NULL,
	"password_hash" text,
	"email_verified_at" timestamp (3) with time zone,
	"staff" boolean DEFAULT false NOT NULL,
	"session_version" integer DEFAULT 0 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "users_email_unique" UNIQUE("email")
);
--> statement-breakpoint
ALTER TABLE "activity" ADD CONSTRAINT "activity_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "credit_entries" ADD CONSTRAINT "credit_entries_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "collected_payments" ADD CONSTRAINT "collected_payments_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "seller_orders" ADD CONSTRAINT "seller_orders_payment_id_collected_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."collected_payments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invoices" ADD CONSTRAINT "invoices_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tax_certificates" ADD CONSTRAINT "tax_certificates_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "emails" ADD CONSTRAINT "emails_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_endpoint_id_webhook_endpoints_id_fk" FOREIGN KEY ("endpoint_id") REFERENCES "public"."webhook_endpoints"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "collections" ADD CONSTRAINT "collections_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "collections" ADD CONSTRAINT "collections_invoice_id_invoices_id_fk" FOREIGN KEY ("invoice_id") REFERENCES "public"."invoices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "disputes" ADD CONSTRAINT "disputes_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "disputes" ADD CONSTRAINT "disputes_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "method_setups" ADD CONSTRAINT "method_setups_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payment_methods" ADD CONSTRAINT "payment_methods_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_invoice_id_invoices_id_fk" FOREIGN KEY ("invoice_id") REFERENCES "public"."invoices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_method_id_payment_methods_id_fk" FOREIGN KEY ("method_id") REFERENCES "public"."payment_methods"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "refunds" ADD CONSTRAINT "refunds_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "refunds" ADD CONSTRAINT "refunds_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "refunds" ADD CONSTRAINT "refunds_invoice_id_invoices_id_fk" FOREIGN KEY ("invoice_id") REFERENCES "public"."invoices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "refunds" ADD CONSTRAINT "refunds_credit_note_id_invoices_id_fk" FOREIGN KEY ("credit_note_id") REFERENCES "public"."invoices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sms_daily_use" ADD CONSTRAINT "sms_daily_use_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sms_messages" ADD CONSTRAINT "sms_messages_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mrr_changes" ADD CONSTRAINT "mrr_changes_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "seat_assignments" ADD CONSTRAINT "seat_assignments_membership" FOREIGN KEY ("account_id","user_id") REFERENCES "public"."memberships"("account_id","user_id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD CONSTRAINT "subscriptions_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "one_time_tokens" ADD CONSTRAINT "one_time_tokens_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "accounts_seq" ON "accounts" USING btree ("seq");--> statement-breakpoint
CREATE INDEX "accounts_due" ON "accounts" USING btree ("next_due_at") WHERE "accounts"."next_due_at" is not null and "accounts"."test_clock" is null;--> statement-breakpoint
CREATE INDEX "accounts_words" ON "accounts" USING gin (array_to_tsvector(array_remove(regexp_split_to_array(lower(left("name", 400)), '[ -/:-@[-`{-~]+'), ''))) WITH (gin_pending_list_limit=64);--> statement-breakpoint
CREATE INDEX "accounts_status" ON "accounts" USING btree ("status","seq") WHERE "accounts"."status" <> 'active';--> statement-breakpoint
CREATE INDEX "accounts_stuck" ON "accounts" USING btree ("seq") WHERE "accounts"."timeline_error" is not null;--> statement-breakpoint
CREATE INDEX "activity_account" ON "activity" USING btree ("account_id","seq");--> statement-breakpoint
CREATE INDEX "activity_alerts" ON "activity" USING btree ("account_id","seq") WHERE "activity"."alert";--> statement-breakpoint
CREATE INDEX "memberships_user" ON "memberships" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "memberships_order" ON "memberships" USING btree ("account_id","seq");--> statement-breakpoint
CREATE UNIQUE INDEX "memberships_external_id" ON "memberships" USING btree ("account_id","external_id") WHERE "memberships"."external_id" is not null;--> statement-breakpoint
CREATE INDEX "credit_entries_account" ON "credit_entries" USING btree ("account_id","seq");--> statement-breakpoint
CREATE UNIQUE INDEX "collected_payments_reference" ON "collected_payments" USING btree ("account_id","reference");--> statement-breakpoint
CREATE INDEX "collected_payments_uninvoiced" ON "collected_payments" USING btree ("account_id","occurred_at") WHERE "collected_payments"."invoice_id" is null;--> statement-breakpoint
CREATE INDEX "idempotency_keys_age" ON "idempotency_keys" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "invoices_account" ON "invoices" USING btree ("account_id","issued_at","seq");--> statement-breakpoint
CREATE UNIQUE INDEX "invoices_one_renewal_a_period" ON "invoices" USING btree ("account_id","period_start") WHERE "invoices"."type" = 'renewal';--> statement-breakpoint
CREATE INDEX "tax_certificates_account" ON "tax_certificates" USING btree ("account_id","seq");--> statement-breakpoint
CREATE INDEX "tax_certificates_to_review" ON "tax_certificates" USING btree ("seq") WHERE "tax_certificates"."status" = 'pending';--> statement-breakpoint
CREATE UNIQUE INDEX "tax_certificates_one_pending" ON "tax_certificates" USING btree ("account_id") WHERE "tax_certificates"."status" = 'pending';--> statement-breakpoint
CREATE INDEX "emails_account" ON "emails" USING btree ("account_id","seq");--> statement-breakpoint
CREATE INDEX "emails_failing" ON "emails" USING btree ("seq") WHERE "emails"."last_error" is not null and "emails"."discarded_at" is null;--> statement-breakpoint
CREATE INDEX "webhook_deliveries_endpoint" ON "webhook_deliveries" USING btree ("endpoint_id","seq");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_failing" ON "webhook_deliveries" USING btree ("seq") WHERE "webhook_deliveries"."status" <> 'delivered' and "webhook_deliveries"."last_error" is not null and "webhook_deliveries"."discarded_at" is null;--> statement-breakpoint
CREATE INDEX "collections_unpaid" ON "collections" USING btree ("failed_at","account_id") WHERE "collections"."failed_at" is not null;--> statement-breakpoint
CREATE INDEX "disputes_payment" ON "disputes" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "disputes_account" ON "disputes" USING btree ("account_id","seq");--> statement-breakpoint
CREATE INDEX "disputes_to_review" ON "disputes" USING btree ("seq") WHERE "disputes"."reviewed_at" is null;--> statement-breakpoint
CREATE INDEX "payment_methods_account" ON "payment_methods" USING btree ("account_id","seq");--> statement-breakpoint
CREATE INDEX "payment_methods_reference" ON "payment_methods" USING btree ("reference");--> statement-breakpoint
CREATE UNIQUE INDEX "payment_methods_one_primary" ON "payment_methods" USING btree ("account_id") WHERE "payment_methods"."is_primary";--> statement-breakpoint
CREATE INDEX "payments_account" ON "payments" USING btree ("account_id","seq");--> statement-breakpoint
CREATE INDEX "payments_invoice" ON "payments" USING btree ("invoice_id");--> statement-breakpoint
CREATE INDEX "payments_reference" ON "payments" USING btree ("reference") WHERE "payments"."reference" is not null;--> statement-breakpoint
CREATE INDEX "payments_charge" ON "payments" USING btree ("charge_reference") WHERE "payments"."charge_reference" is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "payments_one_in_flight" ON "payments" USING btree ("account_id") WHERE "payments"."status" in ('pending', 'requires_action');--> statement-breakpoint
CREATE UNIQUE INDEX "payments_one_success_an_invoice" ON "payments" USING btree ("invoice_id") WHERE "payments"."status" = 'succeeded';--> statement-breakpoint
CREATE INDEX "payments_unknown" ON "payments" USING btree ("seq") WHERE "payments"."status" = 'pending' and ("payments"."needs_staff" or "payments"."last_error" is not null);--> statement-breakpoint
CREATE INDEX "refunds_account" ON "refunds" USING btree ("account_id","seq");--> statement-breakpoint
CREATE INDEX "refunds_payment" ON "refunds" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "refunds_to_review" ON "refunds" USING btree ("seq") WHERE "refunds"."reviewed_at" is null and ("refunds"."status" = 'failed' or "refunds"."origin" = 'provider');--> statement-breakpoint
CREATE INDEX "objects_parent" ON "sandbox"."objects" USING btree ("parent","seq");--> statement-breakpoint
CREATE INDEX "sms_messages_log" ON "sms_messages" USING btree ("account_id","sent_at","seq");--> statement-breakpoint
CREATE INDEX "sms_messages_number" ON "sms_messages" USING btree ("account_id",right("to_digits", 4),"sent_at","seq");--> statement-breakpoint
CREATE INDEX "mrr_changes_account" ON "mrr_changes" USING btree ("account_id","seq");--> statement-breakpoint
CREATE INDEX "mrr_changes_at" ON "mrr_changes" USING btree ("at");--> statement-breakpoint
CREATE INDEX "seat_assignments_product" ON "seat_assignments" USING btree ("account_id","product","seq");--> statement-breakpoint
CREATE INDEX "one_time_tokens_user" ON "one_time_tokens" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "users_email_prefix" ON "users" USING btree ("email" text_pattern_ops);