"use client";

import type { ReactNode } from "react";
import { refundRenewalAction } from "@/app/accounts/[accountId]/billing/(sections)/transactions/actions";
import { ConfirmDialog } from "@/components/forms/confirm-dialog";
import { formatMoney } from "@/server/domain/money";
import type { RefundPreview } from "@/server/operations/subscription/refund-renewal";

type RefundDialogProps = { offer: RefundPreview; onClose: () => void };

export default function RefundDialog({ offer, onClose }: RefundDialogProps): ReactNode {
  const { total, tax, currency, method } = offer;
  const amount = formatMoney(-total, currency);
  return (
    <ConfirmDialog
      title="Refund this renewal"
      description="You get back all that you paid for the current period, and need give no reason."
      confirmLabel={`Refund ${amount}`}
      destructive
      action={refundRenewalAction}
      input={{ expectedTotal: total }}
      success={`${amount} is on its way back. The subscription is paused.`}
      onClose={onClose}
    >
      <ul className="marker:text-muted-foreground list-disc space-y-1.5 pl-5">
        <li>
          <strong className="font-semibold">{amount}</strong>
          {tax !== 0 && `, of which ${formatMoney(-tax, currency)} is tax,`} returns to the method
          that paid{method && ` (${method})`}.
        </li>
        <li>Your subscription is paused at once, and everyone loses their seat.</li>
        <li>A credit note is issued and emailed.</li>
        <li>Seats that were added during the period before stay paid.</li>
      </ul>
    </ConfirmDialog>
  );
}
