import type { ReactNode } from "react";
import { formatInstant } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { notPaidFrom } from "@/server/operations/staff/settle-unknown-payment";
import type { Attempt } from "@/server/payments/attempts";
import { SettlePaymentButton } from "../dialogs/settle-payment";
import { RecheckPaymentButton } from "./recheck-payment-button";

/** `now` is the time on the account's clock. */
export function UnknownPaymentActions({
  payment,
  now,
}: {
  payment: Attempt;
  now: Date;
}): ReactNode {
  const { id, needsStaff, provider, amount, currency, reference } = payment;
  const from = notPaidFrom(payment, now);
  return (
    <>
      {!needsStaff && <RecheckPaymentButton paymentId={id} />}
      <SettlePaymentButton
        paymentId={id}
        provider={provider}
        amount={formatMoney(amount, currency)}
        reference={reference}
        notPaidFrom={from && formatInstant(from)}
      />
    </>
  );
}
