"use client";

import type { ReactNode } from "react";
import { recheckPaymentAction } from "@/app/staff/actions/queues";
import type { PaymentStatus } from "@/server/domain/types";
import { ActionButton } from "../action-button";

const ANSWERS: Record<PaymentStatus, string> = {
  succeeded: "The provider has answered: it is paid.",
  failed: "The provider has answered: it was declined.",
  canceled: "The provider has answered: nothing was taken.",
  requires_action: "The provider has answered: it waits for the customer.",
  pending: "The provider has it, and has not decided yet.",
};

export function RecheckPaymentButton({ paymentId }: { paymentId: string }): ReactNode {
  return (
    <ActionButton
      action={recheckPaymentAction}
      input={paymentId}
      success={(status) => ANSWERS[status]}
    >
      Check again
    </ActionButton>
  );
}
