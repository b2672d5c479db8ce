import type { ReactNode } from "react";
import { retryAccountAction } from "@/app/staff/actions/queues";
import { listQueue } from "@/server/reports/queues";
import { ActionButton } from "../action-button";
import { AccountLink } from "../links";
import { QueueCard, type QueueProps } from "./queue-card";

export function RetryAccountButton({ accountId }: { accountId: string }): ReactNode {
  return (
    <ActionButton
      action={retryAccountAction}
      input={accountId}
      success="The account is up to date."
    >
      Retry now
    </ActionButton>
  );
}

export async function StuckAccounts({ searchParams }: QueueProps): Promise<ReactNode> {
  return (
    <QueueCard
      label="Stuck accounts"
      section={{
        param: "accounts",
        description:
          "A renewal or another due event ends in an error. It is tried every five minutes.",
      }}
      empty="No account is stuck"
      searchParams={searchParams}
      page={await listQueue("accounts", searchParams.accounts)}
      keyOf={({ id }) => id}
      columns={[
        { header: "Account", cell: ({ account }) => <AccountLink account={account} /> },
        { header: "Error", cell: ({ timelineError }) => timelineError },
      ]}
      actions={({ id }) => <RetryAccountButton accountId={id} />}
    />
  );
}
