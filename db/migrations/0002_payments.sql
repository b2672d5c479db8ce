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
ALTER TABLE "method_setups" ALTER COLUMN "reference" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "method_setups" ALTER COLUMN "created_at" DROP DEFAULT;--> statement-breakpoint
ALTER TABLE "method_setups" ADD COLUMN "method_id" text;--> statement-breakpoint
ALTER TABLE "method_setups" ADD COLUMN "order" jsonb;--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "method_label" text;--> statement-breakpoint
ALTER TABLE "refunds" ADD COLUMN "reviewed_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "collected_payments" ADD CONSTRAINT "collected_payments_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "collected_payments_reference" ON "collected_payments" USING btree ("account_id","reference");--> statement-breakpoint
CREATE INDEX "collected_payments_uninvoiced" ON "collected_payments" USING btree ("account_id","occurred_at") WHERE "collected_payments"."invoice_id" is null;