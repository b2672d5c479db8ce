import type { ReactNode } from "react";
import { recheckPaymentAction } from "@/app/staff/actions/queues";
import type { StaffPageProps } from "@/app/staff/page-props";
import { AMOUNT } from "@/components/staff/account/record-columns";
import { ActionButton } from "@/components/staff/action-button";
import { Noted } from "@/components/staff/data-table";
import { SettlePaymentButton } from "@/components/staff/dialogs/settle-payment";
import { PROVIDER_NAMES } from "@/components/staff/labels";
import { AccountLink } from "@/components/staff/links";
import { QueueCard } from "@/components/staff/queues/queue-card";
import { Badge } from "@/components/ui/badge";
import { PageHeader } from "@/components/ui/page-header";
import { formatInstant } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { listQueue } from "@/server/reports/queues";
import { requireStaff } from "@/server/web/pages";

export const metadata = { title: "Payments of unknown outcome" };

export default async function UnknownPaymentsPage(props: StaffPageProps): Promise<ReactNode> {
  await requireStaff();
  const searchParams = await props.searchParams;
  return (
    <>
      <PageHeader
        title="Payments of unknown outcome"
        description="The provider has not said whether these were paid. Until that is known, the account is charged nothing else and loses nothing."
      />
      <QueueCard
        label="Payments of unknown outcome"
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
            cell: ({ id, methodLabel, provider }) => (
              <Noted note={id}>{methodLabel ?? PROVIDER_NAMES[provider]}</Noted>
            ),
          },
          {
            header: "Status",
            cell: ({ needsStaff, lastError }) => (
              <Noted note={lastError}>
                <Badge tone={needsStaff ? "danger" : "warning"}>
                  {needsStaff ? "Needs you" : "Still being asked"}
                </Badge>
              </Noted>
            ),
          },
        ]}
        actions={({ id, needsStaff, provider, amount, currency, reference }) => (
          <>
            {!needsStaff && (
              <ActionButton
                action={recheckPaymentAction}
                input={id}
                success="The provider has answered."
              >
                Check again
              </ActionButton>
            )}
            <SettlePaymentButton
              paymentId={id}
              provider={provider}
              amount={formatMoney(amount, currency)}
              reference={reference}
            />
          </>
        )}
      />
    </>
  );
}
