import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/tones";
import type { Email } from "@/db/schema/outbox";
import type { Refund } from "@/db/schema/payments";
import type { MessageKind } from "@/server/domain/messages";
import type { Order, Provider } from "@/server/domain/types";

const STATUSES = {
  pending: ["Pending", "warning"],
  requires_action: ["Waiting for the customer", "warning"],
  succeeded: ["Succeeded", "success"],
  failed: ["Failed", "danger"],
  canceled: ["Cancelled", "neutral"],
  open: ["Open", "warning"],
  won: ["Won", "success"],
  lost: ["Lost", "danger"],
  approved: ["Approved", "success"],
  rejected: ["Rejected", "danger"],
  replaced: ["Replaced", "neutral"],
  delivered: ["Delivered", "success"],
  queued: ["Queued", "neutral"],
  sent: ["Sent", "success"],
  failing: ["Failing", "danger"],
  discarded: ["Discarded", "neutral"],
  enabled: ["Enabled", "success"],
  disabled: ["Disabled", "neutral"],
  active: ["Active", "success"],
  revoked: ["Revoked", "neutral"],
} satisfies Record<string, [label: string, tone: Tone]>;

export function StatusBadge({ status }: { status: keyof typeof STATUSES }): ReactNode {
  const [label, tone] = STATUSES[status];
  return <Badge tone={tone}>{label}</Badge>;
}

export function EmailStatus({
  email,
}: {
  email: Pick<Email, "sentAt" | "discardedAt" | "lastError">;
}): ReactNode {
  if (email.sentAt) return <StatusBadge status="sent" />;
  if (email.discardedAt) return <StatusBadge status="discarded" />;
  return <StatusBadge status={email.lastError ? "failing" : "queued"} />;
}

export const PROVIDER_NAMES: Record<Provider, string> = { stripe: "Stripe", paypal: "PayPal" };

export const ORDER_LABELS: Record<Order["kind"], string> = {
  subscription: "Purchase",
  seats: "Added seats",
  credits: "SMS credits",
  invoice: "Invoice",
};

export const REFUND_ORIGINS: Record<Refund["origin"], string> = {
  renewal: "Renewal refund",
  staff: "Made by staff",
  provider: "Made at the provider",
  unapplied: "Paid after its order had ended",
};

export const EMAIL_LABELS: Record<MessageKind, string> = {
  order_confirmation: "Order confirmation",
  payment_receipt: "Payment receipt",
  invoice_issued: "Invoice issued",
  advance_notice: "Advance billing notice",
  payment_failed: "Payment failed",
  suspended: "Account suspended",
  final_warning: "Last warning",
  seats_lost: "Seats lost",
  card_expiring: "Card expiring",
  method_cancelled: "Payment method cancelled",
  sms_low: "SMS credits low",
  sms_empty: "SMS credits used up",
  top_up_failed: "Top-up failed",
  fee_invoice: "Fee invoice",
  credit_note: "Credit note",
  refund_failed: "Refund failed",
  certificate_approved: "Certificate approved",
  certificate_rejected: "Certificate rejected",
  invitation: "Invitation",
  password_reset: "Password reset",
};

const CHECK_LABELS: Partial<Record<string, string>> = {
  ...PROVIDER_NAMES,
  totals: "Invoice totals",
  numbers: "Invoice numbers",
  periods: "Billing periods",
  payments: "Payments",
  refunds: "Refunds",
  credits: "SMS credits",
  fees: "Transaction fees",
  seats: "Seats",
  statuses: "Account statuses",
  overdue: "Due events",
};

export function checkLabel(check: string): string {
  return CHECK_LABELS[check] ?? check;
}

/** A provider's reason code, such as `product_not_received`, as words. */
export function disputeReason(code: string): string {
  const words = code.replaceAll("_", " ").toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
