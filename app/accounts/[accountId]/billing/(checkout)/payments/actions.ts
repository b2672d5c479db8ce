"use server";

import {
  abandonPayment,
  continuePayment,
  paymentIdSchema,
} from "@/server/operations/payments/continue-payment";
import { administratorAction } from "@/server/web/actions";

export const continuePaymentAction = administratorAction(
  "continuePayment",
  paymentIdSchema,
  continuePayment,
  { refresh: false },
);

export const abandonPaymentAction = administratorAction(
  "abandonPayment",
  paymentIdSchema,
  abandonPayment,
  { refresh: false },
);
