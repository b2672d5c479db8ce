import type { ReactNode } from "react";
import { reviewDisputeAction } from "@/app/staff/actions/queues";
import type { StaffPageProps } from "@/app/staff/page-props";
import { DISPUTE_COLUMNS } from "@/components/staff/account/record-columns";
import { ActionButton } from "@/components/staff/action-button";
import { AccountLink } from "@/components/staff/links";
import { QueueCard } from "@/components/staff/queues/queue-card";
import { PageHeader } from "@/components/ui/page-header";
import { listQueue } from "@/server/reports/queues";
import { requireStaff } from "@/server/web/pages";

export const metadata = { title: "Disputes" };

export default async function DisputesPage(props: StaffPageProps): Promise<ReactNode> {
  await requireStaff();
  const searchParams = await props.searchParams;
  return (
    <>
      <PageHeader
        title="Disputes"
        description="Answer a dispute in your Stripe or PayPal dashboard, then mark it reviewed. It comes back here once it is won or lost."
      />
      <QueueCard
        label="Disputes"
        empty="No dispute is waiting"
        searchParams={searchParams}
        page={await listQueue("disputes", searchParams.cursor)}
        keyOf={({ reference }) => reference}
        columns={[
          { header: "Account", cell: ({ account }) => <AccountLink account={account} /> },
          ...DISPUTE_COLUMNS,
        ]}
        actions={({ reference, status }) => (
          <ActionButton
            action={reviewDisputeAction}
            input={{ reference, status }}
            success="The dispute is marked as reviewed."
          >
            Mark reviewed
          </ActionButton>
        )}
      />
    </>
  );
}
