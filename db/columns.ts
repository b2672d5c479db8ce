import { bigint, timestamp } from "drizzle-orm/pg-core";

export const instant = () => timestamp({ withTimezone: true, precision: 3 });

/** An integer in the currency's smallest unit. */
export const money = () => bigint({ mode: "number" });

/** Creation order, for rows whose times tie, as they do while a test clock stands still. */
export const sequence = () => bigint({ mode: "number" }).generatedAlwaysAsIdentity();
