"use server";

import {
  resumePayment,
  resumePaymentSchema,
} from "@/server/operations/subscription/resume-payment";
import { administratorAction } from "@/server/web/actions";

export const resumePaymentAction = administratorAction(
  "resumePayment",
  resumePaymentSchema,
  resumePayment,
  { refresh: false },
);
