import type { ReactNode } from "react";
import { discardJobAction, retryJobAction } from "@/app/staff/actions/queues";
import { formatInstant } from "@/server/domain/calendar";
import type { JobName } from "@/server/platform/jobs";
import { listFailingJobs } from "@/server/reports/failing-jobs";
import { ActionButton } from "../action-button";
import { Noted } from "../data-table";
import { DiscardButton, LastError } from "./failure-cells";
import { QueueCard, type QueueProps } from "./queue-card";

const JOB_LABELS: Record<JobName, string> = {
  "advance-payment": "Charge a payment",
  "advance-refund": "Pay out a refund",
  "remove-provider-method": "Remove a method at its provider",
  "handle-provider-event": "Handle a provider’s event",
  "send-email": "Send an email",
  "deliver-webhook": "Deliver a webhook",
  "deliver-simulated-event": "Deliver a simulated event",
};

export async function FailingJobs({ searchParams }: QueueProps): Promise<ReactNode> {
  return (
    <QueueCard
      label="Jobs"
      section={{
        param: "jobs",
        description: "Calls to the providers. Those that money depends on cannot be discarded.",
      }}
      empty="No job is failing"
      searchParams={searchParams}
      page={await listFailingJobs(searchParams.jobs)}
      keyOf={({ seq }) => seq}
      columns={[
        {
          header: "Job",
          cell: ({ name, payload }) => (
            <Noted note={Object.values(payload).join(" · ")}>{JOB_LABELS[name]}</Noted>
          ),
        },
        { header: "Last error", cell: (row) => <LastError {...row} /> },
        {
          header: "Next try",
          cell: ({ nextTryAt }) => (nextTryAt ? formatInstant(nextTryAt) : "Given up"),
        },
      ]}
      actions={({ seq, dispensable }) => (
        <>
          <ActionButton action={retryJobAction} input={seq} success="The job runs in a moment.">
            Retry now
          </ActionButton>
          {dispensable && (
            <DiscardButton
              action={discardJobAction}
              id={seq}
              what="job"
              description="It will not be tried again."
            />
          )}
        </>
      )}
    />
  );
}
