import Link from "next/link";
import type { ReactNode } from "react";
import { AccountStatusBadge } from "@/components/shell/account-status-badge";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { formatInstant } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { accountPaths } from "@/server/domain/paths";
import type { SeatsOverview } from "@/server/views/seats";
import { KeepSeatsButton } from "./take-back-buttons";

type Props = { overview: SeatsOverview };

export function SubscriptionBadge({ overview }: Props): ReactNode {
  return <AccountStatusBadge status={overview.state.account.status} />;
}

/** What is out of the ordinary about the subscription, and the way on from there. */
export function SubscriptionNotice({ overview }: Props): ReactNode {
  return (
    <div className="mb-5 grid gap-3 empty:hidden">
      <OpenPaymentNotice overview={overview} />
      <StatusNotice overview={overview} />
    </div>
  );
}

function OpenPaymentNotice({ overview }: Props): ReactNode {
  const { openPayment: payment, account } = overview.state;
  if (!payment) return null;
  const amount = formatMoney(payment.amount, payment.currency);
  const waiting = payment.status === "requires_action";
  return (
    <Alert
      title={`A payment of ${amount} ${waiting ? "is waiting for confirmation" : "is being processed"}`}
      action={
        <Button asChild variant="outline" size="sm">
          <Link href={accountPaths(account.id).payment(payment.id)}>
            {waiting ? "Finish payment" : "View payment"}
          </Link>
        </Button>
      }
    >
      {waiting
        ? "Nothing is charged until it is confirmed."
        : "There is no need to pay again. It takes effect as soon as the provider answers."}
    </Alert>
  );
}

function StatusNotice({ overview: { state, term, products } }: Props): ReactNode {
  const paths = accountPaths(state.account.id);
  switch (state.account.status) {
    case "paused":
      return (
        <Alert title="Your subscription is paused">
          Your users and data are kept. Purchase seats to resume, with that day as the billing date.
        </Alert>
      );
    case "lapsed":
      return (
        <Alert tone="warning" title="Your seats were lost, as a renewal was not paid">
          Your users and data are kept. Purchase seats to start again, and then assign them.
        </Alert>
      );
    case "suspended":
      return (
        <Alert tone="warning" title="No seat works while the account is suspended">
          Your seats and who holds them are kept, and work again as soon as you{" "}
          <Link href={paths.resumePayment} className="link">
            pay the renewal
          </Link>
          . You can still manage payment methods and download invoices.
        </Alert>
      );
  }
  if (!term || term.renews) return null;

  const seats = Object.fromEntries(products.map(({ id, paid }) => [id, paid]));
  return (
    <Alert
      tone="warning"
      title={`Your subscription pauses on ${formatInstant(term.periodEnd)}`}
      action={
        <KeepSeatsButton
          seats={seats}
          success="Your subscription will renew."
          variant="outline"
          size="sm"
        >
          Keep subscription
        </KeepSeatsButton>
      }
    >
      Your seats work until then, and will not be renewed.
    </Alert>
  );
}
