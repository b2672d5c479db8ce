import type { Caller } from "../accounts/caller";
import { idempotent } from "../accounts/idempotency";
import type { AccountState } from "../accounts/state";
import { Refusal } from "../domain/refusal";
import { paymentInProgress, PaymentInTheWay } from "../payments/conflicts";
import { db } from "../platform/database";
import { advanceQueuedPayments, cancelWaitingPayment } from "./advance-payment";
import { withAccountIn, type Work } from "./with-account";

export function requireNotDeleted({ account }: Pick<AccountState, "account">): void {
  if (account.deletedAt) throw new Refusal("account_deleted", "This account has been deleted.");
}

/**
 * How every operation changes an account: in one transaction under its lock, together with the
 * idempotency key, activity, emails, webhooks and jobs. The result must be plain JSON, as a repeat
 * of the request gets it again. Never call a provider inside.
 */
export async function changeAccount<Result>(
  accountId: string,
  caller: Caller,
  work: Work<Result>,
  { evenIfDeleted = false } = {},
): Promise<Result> {
  const attempt = (): Promise<Result> =>
    db().transaction((tx) =>
      idempotent(tx, caller, () =>
        withAccountIn(tx, accountId, (change) => {
          if (!evenIfDeleted) requireNotDeleted(change);
          change.actor = caller.actor;
          return work(change);
        }),
      ),
    );

  // However the payment ends, the rules are applied afresh.
  const met = new Set<PaymentInTheWay["state"]>();
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof PaymentInTheWay)) throw error;
      if (met.has(error.state)) throw paymentInProgress(error.paymentId);
      met.add(error.state);
      if (error.state === "queued") await advanceQueuedPayments(accountId);
      else await cancelWaitingPayment(error.paymentId);
    }
  }
}
