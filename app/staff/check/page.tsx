import { ShieldCheck, ShieldQuestionMark } from "lucide-react";
import type { ReactNode } from "react";
import { runCheckAction } from "@/app/staff/actions/queues";
import { ActionButton } from "@/components/staff/action-button";
import { DataTable } from "@/components/staff/data-table";
import { checkLabel } from "@/components/staff/labels";
import { AccountLink } from "@/components/staff/links";
import { Card, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { type CheckReport, readLastCheck } from "@/server/check/daily-check";
import { formatInstant } from "@/server/domain/calendar";
import { countOf } from "@/server/domain/wording";
import { nameFindings } from "@/server/reports/findings";
import { requireStaff } from "@/server/web/pages";

export const metadata = { title: "Daily check" };

async function Findings({
  checkedAt,
  withProviders,
  faultCount,
  faults,
}: CheckReport): Promise<ReactNode> {
  const checked = `Checked on ${formatInstant(checkedAt)}, ${withProviders ? "with" : "without"} the providers’ records.`;
  if (faultCount === 0)
    return <EmptyState icon={ShieldCheck} title="The books add up" description={checked} />;
  const cut = faults.length < faultCount ? ` The first ${faults.length} are listed.` : "";
  return (
    <>
      <CardHeader
        title={countOf(faultCount, "finding")}
        description={`${checked} Amounts are in the currency’s smallest unit.${cut}`}
        className="border-b"
      />
      <DataTable
        label="Findings"
        rows={await nameFindings(faults)}
        keyOf={({ position }) => position}
        columns={[
          { header: "Finding", cell: ({ message }) => message },
          { header: "Check", tight: true, cell: ({ check }) => checkLabel(check) },
          { header: "Account", cell: ({ account }) => <AccountLink account={account} /> },
        ]}
      />
    </>
  );
}

export default async function CheckPage(): Promise<ReactNode> {
  await requireStaff();
  const report = await readLastCheck();
  return (
    <>
      <PageHeader
        title="Daily check"
        description="Once a day, invoices, payments, refunds, credits and seats are checked against each other. The check changes nothing."
      >
        <ActionButton
          action={runCheckAction}
          input={null}
          success="The check has run."
          size="default"
        >
          Run check now
        </ActionButton>
      </PageHeader>
      <Card>
        {report ? (
          <Findings {...report} />
        ) : (
          <EmptyState icon={ShieldQuestionMark} title="No check has run yet" />
        )}
      </Card>
    </>
  );
}
