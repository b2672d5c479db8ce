import { index, jsonb, pgTable, primaryKey, text, timestamp } from "drizzle-orm/pg-core";
import type { Json } from "../../server/domain/types";
import { instant, sequence } from "../columns";

/** Facts about this database, such as the mode that it was made in. */
export const installation = pgTable("installation", {
  key: text().primaryKey(),
  value: jsonb().$type<Json>().notNull(),
});

export const apiKeys = pgTable("api_keys", {
  id: text().primaryKey(),
  seq: sequence(),
  name: text().notNull(),
  hash: text().notNull().unique(),
  /** The key's last characters, by which staff tell keys apart. */
  hint: text().notNull(),
  createdAt: instant().notNull().defaultNow(),
  revokedAt: instant(),
});

export const idempotencyKeys = pgTable(
  "idempotency_keys",
  {
    /** `api` for the vendor's keys, or the id of a signed-in user. */
    scope: text().notNull(),
    key: text().notNull(),
    fingerprint: text().notNull(),
    result: jsonb().$type<{ value: unknown }>(),
    createdAt: instant().notNull().defaultNow(),
  },
  (t) => [primaryKey({ columns: [t.scope, t.key] }), index("idempotency_keys_age").on(t.createdAt)],
);

/** When the next call may go to a provider, or to one of its endpoints. All processes share these. */
export const providerSlots = pgTable("provider_slots", {
  name: text().primaryKey(),
  freeAt: timestamp({ withTimezone: true }).notNull(),
});
