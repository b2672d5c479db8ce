"use server";

import { z } from "zod";
import { runCheck } from "@/server/check/daily-check";
import { idSchema } from "@/server/domain/text";
import { recheckPayment } from "@/server/operations/staff/recheck-payment";
import { discardDelivery, replayDelivery } from "@/server/webhooks/resolve-delivery";
import { discardEmail, retryEmail } from "@/server/mail/resolve-email";
import { discardJob, retryJob } from "@/server/operations/staff/resolve-job";
import { retryAccount } from "@/server/operations/staff/retry-account";
import { reviewDispute, reviewDisputeSchema } from "@/server/operations/staff/review-dispute";
import {
  markRefundReviewed,
  retryRefund,
  reviewRefundSchema,
} from "@/server/operations/staff/review-refund";
import {
  settleUnknownPayment,
  settleUnknownPaymentSchema,
} from "@/server/operations/staff/settle-unknown-payment";
import { reviewCertificate } from "@/server/operations/tax/review-certificate";
import { reviewCertificateSchema } from "@/server/operations/tax/review-certificate.schema";
import { staffAction } from "@/server/web/actions";

const jobIdSchema = z.int().positive();

export const reviewCertificateAction = staffAction(
  "reviewCertificate",
  reviewCertificateSchema,
  reviewCertificate,
);

export const recheckPaymentAction = staffAction("recheckPayment", idSchema, recheckPayment);

export const settleUnknownPaymentAction = staffAction(
  "settleUnknownPayment",
  settleUnknownPaymentSchema,
  settleUnknownPayment,
);

export const reviewDisputeAction = staffAction("reviewDispute", reviewDisputeSchema, reviewDispute);

export const retryRefundAction = staffAction("retryRefund", reviewRefundSchema, retryRefund);

export const markRefundReviewedAction = staffAction(
  "markRefundReviewed",
  reviewRefundSchema,
  markRefundReviewed,
);

export const retryEmailAction = staffAction("retryEmail", idSchema, retryEmail);

export const discardEmailAction = staffAction("discardEmail", idSchema, discardEmail);

export const replayDeliveryAction = staffAction("replayDelivery", idSchema, replayDelivery);

export const discardDeliveryAction = staffAction("discardDelivery", idSchema, discardDelivery);

export const retryJobAction = staffAction("retryJob", jobIdSchema, retryJob);

export const discardJobAction = staffAction("discardJob", jobIdSchema, discardJob);

export const retryAccountAction = staffAction("retryAccount", idSchema, retryAccount);

export const runCheckAction = staffAction("runCheck", z.null(), async () => {
  await runCheck();
});
