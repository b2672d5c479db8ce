import type { JobName, JobPayloads } from "../platform/jobs";

/** Each loads its code on first use, so that an idle worker stays small. One that throws is tried again later. */
export const tasks: { [Name in JobName]: (payload: JobPayloads[Name]) => Promise<void> } = {
  "advance-payment": async ({ paymentId }) => {
    await (await import("../billing/advance-payment")).advancePaymentIfDue(paymentId);
  },
  "advance-refund": async ({ refundId }) => {
    const { status, lastError } = await (
      await import("../billing/advance-refund")
    ).advanceRefund(refundId);
    if (status === "pending")
      throw new Error(lastError ?? "The provider has not paid the refund out yet");
  },
  "remove-provider-method": async ({ provider, reference }) => {
    await (await import("../billing/sync-method")).removeProviderMethod(provider, reference);
  },
  "handle-provider-event": async ({ provider, eventId }) => {
    await (await import("../billing/provider-events")).handleProviderEvent(provider, eventId);
  },
  "send-email": async ({ emailId }) => {
    await (await import("../mail/send-email")).sendEmail(emailId);
  },
  "deliver-webhook": async ({ deliveryId }) => {
    await (await import("../webhooks/deliver-webhook")).deliverWebhook(deliveryId);
  },
  "deliver-simulated-event": async ({ provider, eventId }) => {
    await (await import("../sandbox/deliver-event")).deliverSimulatedEvent(provider, eventId);
  },
};
