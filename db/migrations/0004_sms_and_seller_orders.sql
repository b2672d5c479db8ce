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
ALTER TABLE "seller_orders" ADD CONSTRAINT "seller_orders_payment_id_collected_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."collected_payments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sms_daily_use" ADD CONSTRAINT "sms_daily_use_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sms_messages" ADD CONSTRAINT "sms_messages_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "sms_messages_log" ON "sms_messages" USING btree ("account_id","sent_at","seq");--> statement-breakpoint
CREATE INDEX "sms_messages_number" ON "sms_messages" USING btree ("account_id",right("to_digits", 4),"sent_at","seq");