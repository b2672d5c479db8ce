import type { ReactNode } from "react";
import type { StaffPageProps } from "@/app/staff/page-props";
import { AMOUNT } from "@/components/staff/account/record-columns";
import { Noted } from "@/components/staff/data-table";
import { plainError } from "@/components/staff/failures";
import { PROVIDER_NAMES } from "@/components/staff/labels";
import { AccountLink } from "@/components/staff/links";
import { QueueCard } from "@/components/staff/queues/queue-card";
import { UnknownPaymentActions } from "@/components/staff/queues/unknown-payment-actions";
import { Badge } from "@/components/ui/badge";
import { PageHeader } from "@/components/ui/page-header";
import { timeOf } from "@/server/accounts/state";
import { formatInstant } from "@/server/domain/calendar";
import { listQueue } from "@/server/reports/queues";
import { requireStaff } from "@/server/web/pages";

export const metadata = { title: "Unknown payments" };

export default async function UnknownPaymentsPage(props: StaffPageProps): Promise<ReactNode> {
  await requireStaff();
  const searchParams = await props.searchParams;
  return (
    <>
      <PageHeader
        title="Unknown payments"
        description="Payments of unknown outcome: the provider has not said whether they went through. Until that is known, the account is charged nothing else and loses nothing."
      />
      <QueueCard
        label="Unknown payments"
        empty="Every payment’s outcome is known"
        searchParams={searchParams}
        page={await listQueue("payments", searchParams.cursor)}
        keyOf={({ id }) => id}
        columns={[
          {
            header: "Account",
            cell: ({ account, createdAt }) => (
              <Noted note={formatInstant(createdAt)}>
                <AccountLink account={account} />
              </Noted>
            ),
          },
          AMOUNT,
          {
            header: "Method",
            cell: ({ methodLabel, provider }) => methodLabel ?? PROVIDER_NAMES[provider],
          },
          {
            header: "Status",
            cell: ({ needsStaff, lastError }) => (
              <Noted note={lastError && plainError(lastError)}>
                <Badge tone={needsStaff ? "danger" : "warning"}>
                  {needsStaff ? "Needs you" : "Still being asked"}
                </Badge>
              </Noted>
            ),
          },
        ]}
        actions={(payment) => (
          <UnknownPaymentActions payment={payment} now={timeOf(payment.account!)} />
        )}
      />
    </>
  );
}
