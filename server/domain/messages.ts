import type { Cycle, DeclineReason, ExemptionKind, MethodFailure, Quote } from "./types";

type Owed = { amount: number; currency: string };

/**
 * What an email says, frozen when it is queued. `method` is a label such as "Visa ending in 4242".
 * An email about an invoice also names it in its row, and carries its PDF.
 */
export type Message =
  | { kind: "order_confirmation"; method: string | null; nextBillingAt: string | null }
  | {
      kind: "payment_receipt";
      method: string | null;
      passedOver: MethodFailure[];
      nextBillingAt: string | null;
    }
  | { kind: "invoice_issued" }
  | { kind: "advance_notice"; renewsAt: string; cycle: Cycle; quote: Quote; method: string | null }
  /** `suspendAt` and `lapseAt` are null for a last invoice, where no seats are at stake. No failures means no method on file. */
  | ({
      kind: "payment_failed";
      failures: MethodFailure[];
      retryAt: string | null;
      suspendAt: string | null;
      lapseAt: string | null;
    } & Owed)
  | ({ kind: "suspended"; lapseAt: string } & Owed)
  | ({ kind: "final_warning"; lapseAt: string } & Owed)
  | { kind: "seats_lost" }
  | {
      kind: "card_expiring";
      method: string;
      expMonth: number;
      expYear: number;
      daysLeft: number;
      renewsAt: string;
    }
  | { kind: "method_cancelled"; method: string }
  | { kind: "sms_low"; balance: number }
  | { kind: "sms_empty" }
  | { kind: "top_up_failed"; method: string | null; reason: DeclineReason }
  | { kind: "fee_invoice" }
  | { kind: "credit_note"; method: string | null; refundedInvoiceNumber: string }
  | {
      kind: "refund_failed";
      method: string | null;
      refundedInvoiceNumber: string;
      amount: number;
      currency: string;
    }
  | { kind: "certificate_approved"; exemption: ExemptionKind; until: string | null }
  | { kind: "certificate_rejected"; reason: string }
  | { kind: "invitation"; invitedBy: string; url: string }
  | { kind: "password_reset"; url: string };

export type MessageKind = Message["kind"];

export const NOTIFICATION_KINDS = ["advanceNotice", "payments", "failures", "cardExpiry"] as const;
export type NotificationKind = (typeof NOTIFICATION_KINDS)[number];
