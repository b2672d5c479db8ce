import { sql } from "drizzle-orm";
import type { RevenueMetric } from "../../db/schema/revenue";
import { db } from "../platform/database";

export type Figure = {
  /** Such as "2027-01". */
  month: string;
  metric: RevenueMetric;
  currency: string;
  region: string;
  amount: number;
};

/** Moves the changes into the totals in one statement, so that a reader counts each exactly once. */
export function foldRevenue(): Promise<void> {
  return db().transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended('perseat.revenue', 0))`);
    await tx.execute(sql`
      with folded as (delete from revenue_changes returning *)
      insert into revenue_totals (month, metric, currency, region, amount)
      select month, metric, currency, region, sum(amount) from folded group by 1, 2, 3, 4
      on conflict (month, metric, currency, region)
      do update set amount = revenue_totals.amount + excluded.amount`);
  });
}

/** Every figure there is, oldest first. Their number follows months and regions, not accounts. */
export async function readFigures(): Promise<Figure[]> {
  const rows = await db().execute<Omit<Figure, "amount"> & { amount: string }>(sql`
    select to_char(month, 'YYYY-MM') as month, metric, currency, region, sum(amount) as amount
    from (table revenue_totals union all table revenue_changes) figures
    group by figures.month, 2, 3, 4 having sum(amount) <> 0 order by 1`);
  return rows.map((row) => ({ ...row, amount: Number(row.amount) }));
}
