import type { ReactNode } from "react";
import { discardJobAction, retryJobAction } from "@/app/staff/actions/queues";
import { formatInstant } from "@/server/domain/calendar";
import type { Provider } from "@/server/domain/types";
import type { JobName } from "@/server/platform/jobs";
import { type FailingJob, listFailingJobs } from "@/server/reports/failing-jobs";
import { ActionButton } from "../action-button";
import { Noted } from "../data-table";
import { PROVIDER_NAMES } from "../labels";
import { AccountLink } from "../links";
import { DiscardButton, LastError } from "./failure-cells";
import { QueueCard, type QueueProps } from "./queue-card";

const JOB_LABELS: Record<JobName, string> = {
  "advance-payment": "Charge a payment",
  "advance-refund": "Pay out a refund",
  "remove-provider-method": "Remove a payment method",
  "handle-provider-event": "Handle a provider’s event",
  "send-email": "Send an email",
  "deliver-webhook": "Deliver a webhook",
  "deliver-simulated-event": "Deliver a simulated event",
};

/** What to look for in the provider's dashboard. Perseat's own records are behind the account's link. */
function atProvider({ provider, reference, eventId }: FailingJob["payload"]): string | undefined {
  return provider && `${PROVIDER_NAMES[provider as Provider]} ${reference ?? eventId}`;
}

function nextTry({ attempts, nextTryAt }: FailingJob): string {
  if (!nextTryAt) return "Given up";
  return attempts === 0 ? "Queued" : formatInstant(nextTryAt);
}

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
          cell: ({ name, payload }) => <Noted note={atProvider(payload)}>{JOB_LABELS[name]}</Noted>,
        },
        { header: "Account", cell: ({ account }) => <AccountLink account={account} /> },
        { header: "Last error", cell: (row) => <LastError {...row} /> },
        { header: "Next try", cell: nextTry },
      ]}
      actions={({ seq, name, dispensable }) => (
        <>
          <ActionButton
            action={retryJobAction}
            input={seq}
            success="The job is queued, and leaves this page once it succeeds."
          >
            Retry now
          </ActionButton>
          {dispensable && (
            <DiscardButton
              action={discardJobAction}
              id={seq}
              what="job"
              description={
                name === "remove-provider-method"
                  ? "The payment method stays stored at its provider until you remove it there. Perseat never charges it again."
                  : "It will not be tried again."
              }
            />
          )}
        </>
      )}
    />
  );
}
