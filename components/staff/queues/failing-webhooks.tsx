import type { ReactNode } from "react";
import { discardDeliveryAction, replayDeliveryAction } from "@/app/staff/actions/queues";
import { formatInstant } from "@/server/domain/calendar";
import { staffPaths } from "@/server/domain/paths";
import { listQueue } from "@/server/reports/queues";
import { ActionButton } from "../action-button";
import { Noted } from "../data-table";
import { AccountLink, RowLink } from "../links";
import { DiscardButton, LastError } from "./failure-cells";
import { QueueCard, type QueueProps } from "./queue-card";

export async function FailingWebhooks({ searchParams }: QueueProps): Promise<ReactNode> {
  return (
    <QueueCard
      label="Webhooks"
      section={{
        param: "webhooks",
        description: "Your app has not accepted them. Each is retried for three days.",
      }}
      empty="No webhook is failing"
      searchParams={searchParams}
      page={await listQueue("webhooks", searchParams.webhooks)}
      keyOf={({ id }) => id}
      columns={[
        {
          header: "Event",
          cell: ({ endpointId, type, createdAt }) => (
            <Noted note={formatInstant(createdAt)}>
              <RowLink href={staffPaths.endpoint(endpointId)}>{type}</RowLink>
            </Noted>
          ),
        },
        { header: "Account", cell: ({ account }) => <AccountLink account={account} /> },
        { header: "Last error", cell: (row) => <LastError {...row} /> },
        {
          header: "Next try",
          tight: true,
          cell: ({ status }) => (status === "failed" ? "Given up" : "Scheduled"),
        },
      ]}
      actions={({ id }) => (
        <>
          <ActionButton
            action={replayDeliveryAction}
            input={id}
            success="The webhook is delivered."
          >
            Retry now
          </ActionButton>
          <DiscardButton
            action={discardDeliveryAction}
            id={id}
            what="webhook"
            description="The retries stop. You can still replay it from its endpoint’s page."
          />
        </>
      )}
    />
  );
}
