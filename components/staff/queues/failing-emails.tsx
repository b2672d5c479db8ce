import type { ReactNode } from "react";
import { discardEmailAction, retryEmailAction } from "@/app/staff/actions/queues";
import { staffPaths } from "@/server/domain/paths";
import { listQueue } from "@/server/reports/queues";
import { ActionButton } from "../action-button";
import { Noted } from "../data-table";
import { EMAIL_LABELS } from "../labels";
import { AccountLink, RowLink } from "../links";
import { DiscardButton, LastError } from "./failure-cells";
import { QueueCard, type QueueProps } from "./queue-card";

export async function FailingEmails({ searchParams }: QueueProps): Promise<ReactNode> {
  return (
    <QueueCard
      label="Emails"
      section={{ param: "emails", description: "The mail server has not accepted them." }}
      empty="No email is failing"
      searchParams={searchParams}
      page={await listQueue("emails", searchParams.emails)}
      keyOf={({ id }) => id}
      columns={[
        {
          header: "Email",
          cell: ({ id, message, to }) => (
            <Noted note={to}>
              <RowLink href={staffPaths.email(id)}>{EMAIL_LABELS[message.kind]}</RowLink>
            </Noted>
          ),
        },
        { header: "Account", cell: ({ account }) => <AccountLink account={account} /> },
        { header: "Last error", cell: (row) => <LastError {...row} /> },
      ]}
      actions={({ id, to }) => (
        <>
          <ActionButton action={retryEmailAction} input={id} success="The email is sent.">
            Retry now
          </ActionButton>
          <DiscardButton
            action={discardEmailAction}
            id={id}
            what="email"
            description={`${to} will never get it.`}
          />
        </>
      )}
    />
  );
}
