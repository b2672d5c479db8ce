import { X } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button-link";
import { accountPaths } from "@/server/domain/paths";
import { DECLINE_MESSAGES } from "@/server/domain/wording";
import type { PaymentOutcome } from "@/server/views/payment-outcome";
import { PaymentHeadline } from "./payment-headline";
import { seatOrderQuery } from "./seat-order";

/** Where the same order can be paid afresh. */
function retryPath({ accountId, order }: PaymentOutcome): string {
  const paths = accountPaths(accountId);
  if (order.kind === "invoice") return paths.resumePayment;
  if (order.kind === "seats") return paths.seats;
  if (order.kind === "credits") return `${paths.credits}?credits=${order.credits}&step=payment`;
  const seats = Object.fromEntries(order.items.map(({ product, paid }) => [product, paid]));
  return `${paths.checkout}?${seatOrderQuery({ cycle: order.cycle, seats })}&step=payment`;
}

/** A payment that failed or was cancelled. */
export function EndedPayment({ payment }: { payment: PaymentOutcome }): ReactNode {
  const { accountId, declineReason, tookMoney } = payment;
  const actions = (
    <>
      <ButtonLink variant="outline" href={accountPaths(accountId).billing}>
        Back to Billing
      </ButtonLink>
      <ButtonLink href={retryPath(payment)}>Try again</ButtonLink>
    </>
  );
  return (
    <PaymentHeadline
      tone={declineReason ? "danger" : "neutral"}
      icon={<X />}
      title={declineReason ? "Payment failed" : "Payment cancelled"}
      actions={actions}
    >
      {declineReason && `${DECLINE_MESSAGES[declineReason]} `}
      {tookMoney
        ? "It went through too late to be used, so the money is being returned."
        : "Nothing was charged."}
    </PaymentHeadline>
  );
}
