import { date, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { money } from "../columns";

export type RevenueMetric =
  | "new"
  | "expansion"
  | "reactivation"
  | "contraction"
  | "churn"
  | "collected"
  | "fees"
  | "refunded"
  | "disputed"
  | "saved"
  | "taxable"
  | "tax";

const figure = () => ({
  /** Its first day, in UTC. */
  month: date().notNull(),
  metric: text().$type<RevenueMetric>().notNull(),
  /** Empty for the movements of MRR, which are in the catalog's currency. */
  currency: text().notNull(),
  /** Such as `US-NY`. Empty but for tax. */
  region: text().notNull(),
  /** Negative for what is lost or given back. */
  amount: money().notNull(),
});

/** Triggers append here, so that billing transactions share no row. The worker empties it. */
export const revenueChanges = pgTable("revenue_changes", figure());

/** A figure is its total plus its changes that have not been folded in yet. */
export const revenueTotals = pgTable("revenue_totals", figure(), (t) => [
  primaryKey({ columns: [t.month, t.metric, t.currency, t.region] }),
]);
