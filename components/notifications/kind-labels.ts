import type { NotificationKind } from "@/server/domain/messages";

export const KIND_LABELS: Record<NotificationKind, string> = {
  advanceNotice: "Advance billing notice",
  payments: "Payment and invoicing",
  failures: "Payment failure notice",
  cardExpiry: "Card expiration notice",
};
