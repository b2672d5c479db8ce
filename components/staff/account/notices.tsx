import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import type { AccountState } from "@/server/accounts/state";
import { formatDate, formatInstant } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { plainError } from "../failures";
import { RetryAccountButton } from "../queues/stuck-accounts";
import { UnknownPaymentActions } from "../queues/unknown-payment-actions";
import { nextConsequence, UnpaidActions } from "../queues/unpaid-actions";

export function AccountNotices({ state }: { state: AccountState }): ReactNode {
  const { account, collection, openPayment } = state;
  return (
    <>
      {account.deletedAt && (
        <Alert tone="neutral" title={`Deleted on ${formatInstant(account.deletedAt)}`}>
          Its invoices are kept, and can still be refunded.
        </Alert>
      )}
      {account.timelineError && (
        <Alert
          tone="danger"
          title="This account is stuck: a renewal or another due event ends in an error"
          action={<RetryAccountButton accountId={account.id} />}
        >
          {account.timelineError}
        </Alert>
      )}
      {collection?.failedAt && (
        <Alert
          tone="warning"
          title={`${formatMoney(collection.amount, collection.currency)} has been unpaid since ${formatDate(collection.failedAt)}`}
          action={
            <div className="flex gap-2">
              <UnpaidActions account={account} collection={collection} />
            </div>
          }
        >
          {nextConsequence({ account, collection })}.
        </Alert>
      )}
      {openPayment?.status === "pending" && openPayment.lastError && (
        <Alert
          tone="warning"
          title={`The outcome of a payment of ${formatMoney(openPayment.amount, openPayment.currency)} is unknown`}
          action={
            <div className="flex gap-2">
              <UnknownPaymentActions payment={openPayment} now={state.now} />
            </div>
          }
        >
          {plainError(openPayment.lastError)}
        </Alert>
      )}
    </>
  );
}
