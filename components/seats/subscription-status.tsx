import Link from "next/link";
import type { ReactNode } from "react";
import { OpenPaymentNotice } from "@/components/checkout/payment-notices";
import { AccountStatusBadge } from "@/components/shell/account-status-badge";
import { Alert } from "@/components/ui/alert";
import { formatInstant } from "@/server/domain/calendar";
import { accountPaths } from "@/server/domain/paths";
import { presentPayment } from "@/server/views/payment";
import type { SeatsOverview } from "@/server/views/seats";
import { isConfirming } from "@/server/views/unpaid-notice";
import { KeepSeatsButton } from "./take-back-buttons";

type Props = { overview: SeatsOverview };

export function SubscriptionBadge({ overview }: Props): ReactNode {
  return <AccountStatusBadge status={overview.state.account.status} />;
}

/** What is out of the ordinary about the subscription, and the way on from there. */
export function SubscriptionNotice({ overview }: Props): ReactNode {
  const { openPayment } = overview.state;
  const isInBanner = isConfirming(overview.state);
  return (
    <div className="mb-5 grid gap-3 empty:hidden">
      {openPayment && !isInBanner && <OpenPaymentNotice payment={presentPayment(openPayment)} />}
      <StatusNotice overview={overview} />
    </div>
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
