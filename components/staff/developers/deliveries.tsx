import type { ReactNode } from "react";
import { replayDeliveryAction } from "@/app/staff/actions/queues";
import { formatInstant } from "@/server/domain/calendar";
import { countOf } from "@/server/domain/wording";
import type { Delivery } from "@/server/reports/webhook-deliveries";
import { ActionButton } from "../action-button";
import { DataTable, Noted } from "../data-table";
import { StatusBadge } from "../labels";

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
        {
          header: "Status",
          cell: ({ status, lastError }) => (
            <Noted note={lastError}>
              <StatusBadge status={status} />
            </Noted>
          ),
        },
        { header: "Tries", tight: true, cell: ({ attempts }) => countOf(attempts, "try", "tries") },
        { header: "Date", tight: true, cell: ({ createdAt }) => formatInstant(createdAt) },
      ]}
      actions={({ id }) => (
        <ActionButton action={replayDeliveryAction} input={id} success="It is delivered.">
          Replay
        </ActionButton>
      )}
    />
  );
}
