import type { ReactNode } from "react";
import { markRefundReviewedAction, retryRefundAction } from "@/app/staff/actions/queues";
import type { StaffPageProps } from "@/app/staff/page-props";
import { REFUND_COLUMNS } from "@/components/staff/account/record-columns";
import { ActionButton, ConfirmButton } from "@/components/staff/action-button";
import { AccountLink } from "@/components/staff/links";
import { QueueCard } from "@/components/staff/queues/queue-card";
import { PageHeader } from "@/components/ui/page-header";
import type { Refund } from "@/db/schema/payments";
import { formatMoney } from "@/server/domain/money";
import { listQueue } from "@/server/reports/queues";
import { requireStaff } from "@/server/web/pages";

export const metadata = { title: "Refunds" };

function RefundActions({ id, status, amount, currency }: Refund): ReactNode {
  const input = { refundId: id };
  const money = formatMoney(amount, currency);
  const review = {
    action: markRefundReviewedAction,
    input,
    success: "The refund is off the queue.",
  };
  if (status !== "failed") return <ActionButton {...review}>Mark reviewed</ActionButton>;
  return (
    <>
      <ConfirmButton
        action={retryRefundAction}
        input={input}
        title="Refund again?"
        description="A new refund of the same amount goes to the method that paid."
        confirmLabel={`Refund ${money}`}
        success={`Refunded ${money}.`}
      >
        Refund again
      </ConfirmButton>
      <ConfirmButton
        {...review}
        title="Dismiss this failed refund?"
        description={`The customer has not got the ${money} back. Dismiss it only if you have settled that another way.`}
        confirmLabel="Dismiss refund"
      >
        Dismiss
      </ConfirmButton>
    </>
  );
}

export default async function RefundsPage(props: StaffPageProps): Promise<ReactNode> {
  await requireStaff();
  const searchParams = await props.searchParams;
  return (
    <>
      <PageHeader
        title="Refunds"
        description="Refunds that failed, and those that someone made in a provider’s dashboard. To make one, open its invoice."
      />
      <QueueCard
        label="Refunds"
        empty="No refund needs a look"
        searchParams={searchParams}
        page={await listQueue("refunds", searchParams.cursor)}
        keyOf={({ id }) => id}
        columns={[
          { header: "Account", cell: ({ account }) => <AccountLink account={account} /> },
          ...REFUND_COLUMNS,
        ]}
        actions={(refund) => <RefundActions {...refund} />}
      />
    </>
  );
}
