import type { ReactNode } from "react";
import type { StaffPageProps } from "@/app/staff/page-props";
import { AccountStatusBadge } from "@/components/shell/account-status-badge";
import { Noted } from "@/components/staff/data-table";
import { AccountLink, InvoiceLink } from "@/components/staff/links";
import { QueueCard } from "@/components/staff/queues/queue-card";
import { nextConsequence, UnpaidActions } from "@/components/staff/queues/unpaid-actions";
import { PageHeader } from "@/components/ui/page-header";
import { formatDate } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { listUnpaidAccounts } from "@/server/reports/unpaid-accounts";
import { requireStaff } from "@/server/web/pages";

export const metadata = { title: "Unpaid accounts" };

export default async function UnpaidPage(props: StaffPageProps): Promise<ReactNode> {
  await requireStaff();
  const searchParams = await props.searchParams;
  return (
    <>
      <PageHeader
        title="Unpaid accounts"
        description="No method has paid these invoices. Retries and reminders go on by themselves. Longest unpaid first."
      />
      <QueueCard
        label="Unpaid accounts"
        empty="Every account has paid"
        searchParams={searchParams}
        page={await listUnpaidAccounts(searchParams.cursor)}
        keyOf={({ account }) => account.id}
        columns={[
          {
            header: "Account",
            cell: ({ account, collection: { failedAt } }) => (
              <Noted note={failedAt && `Unpaid since ${formatDate(failedAt)}`}>
                <AccountLink account={account} />
              </Noted>
            ),
          },
          {
            header: "Status",
            cell: (row) => (
              <Noted note={nextConsequence(row)}>
                <AccountStatusBadge status={row.account.status} />
              </Noted>
            ),
          },
          {
            header: "Owed",
            numeric: true,
            cell: ({ collection: { invoiceId, amount, currency }, invoiceNumber }) => (
              <Noted note={<InvoiceLink invoice={{ id: invoiceId, number: invoiceNumber }} />}>
                {formatMoney(amount, currency)}
              </Noted>
            ),
          },
        ]}
        actions={(row) => <UnpaidActions {...row} />}
      />
    </>
  );
}
