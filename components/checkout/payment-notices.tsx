"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { FormFailure } from "@/components/forms/form-failure";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button-link";
import { formatMoney } from "@/server/domain/money";
import { accountPaths } from "@/server/domain/paths";
import type { PaymentView } from "@/server/views/payment";
import type { Failure } from "@/server/web/action-result";

type WayOut = { href: string; label: string };

function WayOutLink({ href, label }: WayOut): ReactNode {
  return (
    <ButtonLink variant="outline" size="sm" href={href}>
      {label}
    </ButtonLink>
  );
}

type OpenPaymentNoticeProps = { payment: PaymentView; className?: string };

export function OpenPaymentNotice({ payment, className }: OpenPaymentNoticeProps): ReactNode {
  const { id, accountId, amount, currency, action } = payment;
  const subject = `A payment of ${formatMoney(amount, currency)}`;
  return (
    <Alert
      tone={action ? "warning" : "info"}
      className={className}
      title={action ? `${subject} is waiting for you` : `${subject} is being processed`}
      action={<WayOutLink href={accountPaths(accountId).payment(id)} label="View payment" />}
    >
      {action
        ? "Nothing is charged until you confirm it. A new payment cancels it."
        : "There is no need to pay again. Another payment can start once it has finished."}
    </Alert>
  );
}

function wayOutOf({ code, extra }: Failure, accountId: string): WayOut | null {
  const paths = accountPaths(accountId);
  if (code === "payment_in_progress" && typeof extra.paymentId === "string")
    return { href: paths.payment(extra.paymentId), label: "View payment" };
  if (code === "already_subscribed") return { href: paths.seats, label: "Go to Seats" };
  if (code === "nothing_to_pay" || code === "business_details_required")
    return { href: paths.transactions, label: "Go to Transactions" };
  if (code === "account_suspended" || code === "renewal_unpaid")
    return { href: paths.resumePayment, label: "Resume payment" };
  return null;
}

type PaymentFailureProps = { failure: Failure; accountId: string };

export function PaymentFailure({ failure, accountId }: PaymentFailureProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), [failure]);
  const wayOut = wayOutOf(failure, accountId);
  return (
    <div ref={box} className="scroll-my-24">
      {wayOut ? (
        <Alert tone="danger" action={<WayOutLink {...wayOut} />}>
          {failure.message}
        </Alert>
      ) : (
        <FormFailure failure={failure} />
      )}
    </div>
  );
}
