import type { ComponentProps, ReactNode } from "react";
import { Chart } from "@/components/charts/chart";
import { ExportLinks } from "@/components/forms/export-links";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import { formatMonth } from "@/server/domain/calendar";
import { formatMoney, sum } from "@/server/domain/money";
import { staffPaths } from "@/server/domain/paths";
import { type Revenue, REVENUE_LABELS } from "@/server/reports/revenue";

type ChartProps = ComponentProps<typeof Chart>;
type Metric = keyof typeof REVENUE_LABELS;

const COLOURS: Partial<Record<Metric, ChartProps["series"][number]["colour"]>> = {
  expansion: "teal",
  reactivation: "sky",
  contraction: "amber",
  churn: "rose",
  fees: "teal",
  refunded: "amber",
  disputed: "rose",
  saved: "teal",
  tax: "sky",
};

export function totalOf({ months }: Revenue, metric: Metric): number {
  return sum(months.map((month) => month[metric]));
}

type ReportCardProps = {
  revenue: Revenue;
  report: "mrr" | "cash" | "saved" | "tax";
  title: string;
  description: string;
  /** The figure that sums the report up, and what it is. */
  headline: [amount: number, note: string];
  children: ReactNode;
};

export function ReportCard({
  revenue,
  report,
  title,
  description,
  headline: [amount, note],
  children,
}: ReportCardProps): ReactNode {
  const { from, to, currency } = revenue;
  return (
    <Card aria-label={title} className="overflow-hidden">
      <CardHeader title={title} description={description} className="max-sm:*:basis-full">
        <ExportLinks href={staffPaths.revenueExport} filter={{ report, from, to, currency }} />
      </CardHeader>
      <p className="flex flex-wrap items-baseline gap-x-2 px-5 pb-4">
        <strong className="text-2xl font-semibold tracking-tight tabular-nums">
          {formatMoney(amount, currency)}
        </strong>{" "}
        <span className="text-muted-foreground">{note}</span>
      </p>
      {children}
    </Card>
  );
}

type MonthlyChartProps = Pick<ChartProps, "label" | "kind"> & {
  revenue: Revenue;
  metrics: readonly Metric[];
};

export function MonthlyChart({ revenue, metrics, ...chart }: MonthlyChartProps): ReactNode {
  const { months, currency } = revenue;
  return (
    <CardContent>
      <Chart
        {...chart}
        currency={currency}
        series={metrics.map((metric) => ({
          name: REVENUE_LABELS[metric],
          colour: COLOURS[metric] ?? "indigo",
        }))}
        points={months.map((row) => ({
          label: formatMonth(row.month),
          values: metrics.map((metric) => row[metric]),
        }))}
      />
    </CardContent>
  );
}

/** Each metric's total over the range. */
export function Totals({
  revenue,
  metrics,
}: Pick<MonthlyChartProps, "revenue" | "metrics">): ReactNode {
  return (
    <dl className="bg-muted/50 grid grid-cols-2 gap-x-6 gap-y-3 border-t px-5 py-4 md:auto-cols-fr md:grid-flow-col md:grid-cols-none">
      {metrics.map((metric) => (
        <div key={metric}>
          <dt className="text-muted-foreground text-xs">{REVENUE_LABELS[metric]}</dt>
          <dd className="font-medium tabular-nums">
            {formatMoney(totalOf(revenue, metric), revenue.currency)}
          </dd>
        </div>
      ))}
    </dl>
  );
}
