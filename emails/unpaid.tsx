import { formatDate, formatInstant } from "../server/domain/calendar";
import { formatMoney } from "../server/domain/money";
import { Detail, Details, Failures, Text } from "./blocks";
import type { Content, Context, Templates } from "./template";

function resume({ paths }: Context): Pick<Content, "action" | "urgent"> {
  return { urgent: true, action: { label: "Resume payment", href: paths().resumePayment } };
}

export const unpaidTemplates: Templates<
  "payment_failed" | "suspended" | "final_warning" | "seats_lost"
> = {
  payment_failed: ({ amount, currency, failures, retryAt, suspendAt, lapseAt }, context) => ({
    ...resume(context),
    subject: `Payment failed for ${context.account}`,
    heading: `Your payment of ${formatMoney(amount, currency)} failed`,
    body: (
      <>
        {failures.length === 0 ? (
          <Text>There is no payment method on file that we can charge.</Text>
        ) : (
          <Failures failures={failures} />
        )}
        <Text>
          {suspendAt
            ? "Everything keeps working for now. To keep it that way, pay with a new or a stored method before the account is suspended."
            : "This last invoice is for seats that were already used. You can pay it with a new or a stored method."}
        </Text>
        <Details>
          <Detail label="Amount due" value={formatMoney(amount, currency)} strong />
          <Detail label="Next attempt" value={retryAt && formatInstant(retryAt)} />
          <Detail label="If unpaid, suspended on" value={suspendAt && formatInstant(suspendAt)} />
          <Detail label="If unpaid, seats lost on" value={lapseAt && formatInstant(lapseAt)} />
        </Details>
      </>
    ),
  }),

  suspended: ({ amount, currency, lapseAt }, context) => ({
    ...resume(context),
    subject: `${context.account} is suspended for an unpaid invoice`,
    heading: "Your account is suspended",
    body: (
      <>
        <Text>
          {formatMoney(amount, currency)} is still unpaid, so no feature works for now. An
          administrator can sign in and pay, which restores everything at once.
        </Text>
        <Text>
          Unless it is paid by <strong>{formatInstant(lapseAt)}</strong>, the account loses its
          seats and their assignments.
        </Text>
      </>
    ),
  }),

  final_warning: ({ amount, currency, lapseAt }, context) => ({
    ...resume(context),
    subject: `Last warning: ${context.account} loses its seats on ${formatDate(lapseAt)}`,
    heading: "You are about to lose your seats",
    body: (
      <Text>
        This is our last reminder that {formatMoney(amount, currency)} is unpaid. Pay by{" "}
        <strong>{formatInstant(lapseAt)}</strong> to restore the account and keep its seats and
        their assignments.
      </Text>
    ),
  }),

  seats_lost: (_message, { account, paths }) => ({
    subject: `${account} has lost its seats`,
    heading: "Your subscription has ended",
    body: (
      <>
        <Text>
          The renewal was not paid, so its invoice is void and the seats and their assignments are
          gone.
        </Text>
        <Text>All your other data is still there, and you can buy seats again at any time.</Text>
      </>
    ),
    action: { label: "Purchase seats", href: paths().seats },
  }),
};
