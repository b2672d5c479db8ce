import type { ReactNode } from "react";
import {
  discardDeliveryAction,
  discardEmailAction,
  discardJobAction,
  replayDeliveryAction,
  retryAccountAction,
  retryEmailAction,
  retryJobAction,
} from "@/app/staff/actions/queues";
import { formatInstant } from "@/server/domain/calendar";
import { staffPaths } from "@/server/domain/paths";
import { countOf } from "@/server/domain/wording";
import type { JobName } from "@/server/platform/jobs";
import { listFailingJobs } from "@/server/reports/failing-jobs";
import { listQueue } from "@/server/reports/queues";
import type { Action } from "@/server/web/action-result";
import { ActionButton, ConfirmButton } from "../action-button";
import { Noted } from "../data-table";
import { EMAIL_LABELS } from "../labels";
import { AccountLink, RowLink } from "../links";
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

function LastError({
  lastError,
  attempts,
}: {
  lastError: string | null;
  attempts: number;
}): ReactNode {
  return (
    <Noted note={countOf(attempts, "try", "tries")}>
      <span className="line-clamp-4" title={lastError ?? undefined}>
        {lastError}
      </span>
    </Noted>
  );
}

type DiscardProps<Id> = { action: Action<Id, void>; id: Id; what: string; description: string };

function DiscardButton<Id>({ action, id, what, description }: DiscardProps<Id>): ReactNode {
  return (
    <ConfirmButton
      action={action}
      input={id}
      title={`Discard this ${what}?`}
      description={description}
      confirmLabel={`Discard ${what}`}
      success={`The ${what} is discarded.`}
    >
      Discard
    </ConfirmButton>
  );
}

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
          cell: ({ endpointId, type, status }) => (
            <Noted note={status === "failed" ? "Given up" : "Being retried"}>
              <RowLink href={staffPaths.endpoint(endpointId)}>{type}</RowLink>
            </Noted>
          ),
        },
        { header: "Account", cell: ({ account }) => <AccountLink account={account} /> },
        { header: "Last error", cell: (row) => <LastError {...row} /> },
      ]}
      actions={({ id }) => (
        <>
          <ActionButton action={replayDeliveryAction} input={id} success="It is delivered.">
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
