import type { ReactNode } from "react";
import type { StaffPageProps } from "@/app/staff/page-props";
import { Chart } from "@/components/charts/chart";
import { DataTable } from "@/components/staff/data-table";
import { RangeForm } from "@/components/staff/revenue/range-form";
import { MonthlyChart, ReportCard, totalOf, Totals } from "@/components/staff/revenue/report-card";
import { CardContent } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { formatMonth } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { countOf } from "@/server/domain/wording";
import {
  CASH_FLOWS,
  MRR_MOVEMENTS,
  readRevenue,
  type Revenue,
  revenueFilterSchema,
} from "@/server/reports/revenue";
import { requireStaff } from "@/server/web/pages";

export const metadata = { title: "Revenue" };

const CHARTED_REGIONS = 7;

function TaxByRegion({ regions, currency }: Revenue): ReactNode {
  if (regions.length === 0)
    return <p className="text-muted-foreground px-5 pb-5">No tax was collected in this range.</p>;
  return (
    <>
      <CardContent className="border-b">
        <Chart
          label="The regions with the most tax"
          kind="bar"
          currency={currency}
          series={[{ name: "Tax", colour: "sky" }]}
          points={regions
            .slice(0, CHARTED_REGIONS)
            .map(({ name, region, tax }) => ({ label: name, tick: region, values: [tax] }))}
        />
      </CardContent>
      <DataTable
        label="Tax by region"
        rows={regions}
        keyOf={({ region }) => region}
        columns={[
          { header: "Region", cell: ({ name }) => name },
          {
            header: "Taxed sales",
            numeric: true,
            cell: ({ taxable }) => formatMoney(taxable, currency),
          },
          { header: "Tax", numeric: true, cell: ({ tax }) => formatMoney(tax, currency) },
        ]}
      />
    </>
  );
}

export default async function RevenuePage({ searchParams }: StaffPageProps): Promise<ReactNode> {
  await requireStaff();
  const revenue = await readRevenue(revenueFilterSchema.catch({}).parse(await searchParams));
  const { from, to, currency, months, openingMrr, choices } = revenue;
  const range = `in ${countOf(months.length, "month")}`;
  return (
    <>
      <PageHeader title="Revenue" description="By calendar month, in UTC.">
        <RangeForm filter={{ from, to, currency }} choices={choices} />
      </PageHeader>
      <div className="space-y-5">
        <ReportCard
          revenue={revenue}
          report="mrr"
          title="Monthly recurring revenue (MRR)"
          description="What subscriptions bring in a month before tax, with annual ones at a twelfth."
          headline={[
            months.at(-1)!.mrr,
            `in ${formatMonth(to)}, from ${formatMoney(openingMrr, currency)} before ${formatMonth(from)}`,
          ]}
        >
          <MonthlyChart revenue={revenue} label="MRR by month" kind="line" metrics={["mrr"]} />
          <h3 className="px-5 pt-2 pb-3 font-semibold">MRR movements</h3>
          <MonthlyChart
            revenue={revenue}
            label="MRR movements by month"
            kind="bar"
            metrics={MRR_MOVEMENTS}
          />
          <Totals revenue={revenue} metrics={MRR_MOVEMENTS} />
        </ReportCard>
        <ReportCard
          revenue={revenue}
          report="cash"
          title="Cash collected"
          description="With tax, net of refunds and lost disputes, before the providers’ own fees."
          headline={[totalOf(revenue, "netCash"), range]}
        >
          <MonthlyChart
            revenue={revenue}
            label="Cash collected by month"
            kind="bar"
            metrics={CASH_FLOWS}
          />
          <Totals revenue={revenue} metrics={CASH_FLOWS} />
        </ReportCard>
        <ReportCard
          revenue={revenue}
          report="saved"
          title="Revenue saved by secondary methods"
          description="Invoices that a secondary method paid because the primary did not."
          headline={[totalOf(revenue, "saved"), range]}
        >
          <MonthlyChart
            revenue={revenue}
            label="Revenue saved by month"
            kind="bar"
            metrics={["saved"]}
          />
        </ReportCard>
        <ReportCard
          revenue={revenue}
          report="tax"
          title="Tax by region"
          description="On paid invoices, net of credit notes, by the buyer’s address."
          headline={[totalOf(revenue, "tax"), range]}
        >
          <TaxByRegion {...revenue} />
        </ReportCard>
      </div>
    </>
  );
}
