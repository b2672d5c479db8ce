export const SMS_STATUSES = ["sent", "delivered", "rejected", "failed"] as const;
export type SmsStatus = (typeof SMS_STATUSES)[number];

export const SMS_STATUS_LABELS: Record<SmsStatus, string> = {
  sent: "Sent",
  delivered: "Delivered",
  rejected: "Rejected",
  failed: "Failed",
};

/** Credits pay for sending, so a message that never left costs nothing. Either status is final. */
export function neverLeft(status: SmsStatus): boolean {
  return status === "rejected" || status === "failed";
}
