CREATE TABLE "ended_sessions" (
	"id" text PRIMARY KEY NOT NULL,
	"forget_at" timestamp (3) with time zone NOT NULL
);
