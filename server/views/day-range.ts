import { and, gte, lt, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { z } from "zod";
import { addDays } from "../domain/calendar";

/** A day in UTC, such as 2027-01-31. */
export const daySchema = z.iso
  .date({ error: "Give a date such as 2027-01-31.", abort: true })
  .refine((day) => day >= "2000" && day < "2101", "Give a date in the years 2000 to 2100.");

/** Both days are included. */
export function withinDays(column: PgColumn, from?: string, to?: string): SQL | undefined {
  return and(
    from ? gte(column, new Date(from)) : undefined,
    to ? lt(column, addDays(new Date(to), 1)) : undefined,
  );
}
