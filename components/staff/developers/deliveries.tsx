import type { ReactNode } from "react";
import { replayDeliveryAction } from "@/app/staff/actions/queues";
import { formatInstant } from "@/server/domain/calendar";
import type { Delivery } from "@/server/reports/webhook-deliveries";
import { ActionButton } from "../action-button";
import { DataTable, Noted } from "../data-table";
import { plainError } from "../failures";
import { StatusBadge } from "../labels";
import { AccountLink } from "../links";

function Event({ type, body }: Delivery): ReactNode {
  return (
    <details>
      <summary className="cursor-pointer py-0.5 font-mono text-[0.8125rem]">{type}</summary>
      <pre className="bg-muted mt-2 rounded-md p-3 font-mono text-xs whitespace-pre-wrap">
        {JSON.stringify(JSON.parse(body), null, 2)}
      </pre>
    </details>
  );
}

export function Deliveries({ rows }: { rows: Delivery[] }): ReactNode {
  return (
    <DataTable
      label="Deliveries"
      rows={rows}
      keyOf={({ id }) => id}
      columns={[
        { header: "Event", cell: (row) => <Event {...row} /> },
        { header: "Account", cell: ({ account }) => <AccountLink account={account} /> },
        {
          header: "Status",
          cell: ({ status, lastError, discardedAt }) => (
            <Noted note={lastError && plainError(lastError)}>
              <StatusBadge status={discardedAt && status === "failed" ? "discarded" : status} />
            </Noted>
          ),
        },
        { header: "Tries", numeric: true, cell: ({ attempts }) => attempts },
        { header: "Date", tight: true, cell: ({ createdAt }) => formatInstant(createdAt) },
      ]}
      actions={({ id }) => (
        <ActionButton action={replayDeliveryAction} input={id} success="The webhook is delivered.">
          Replay
        </ActionButton>
      )}
    />
  );
}
