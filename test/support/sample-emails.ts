import type { Invoice } from "../../db/schema/invoices";
import type { Email } from "../../db/schema/outbox";
import type { Message, MessageKind } from "../../server/domain/messages";
import type { MethodFailure, Quote } from "../../server/domain/types";
import { sampleCreditNote, sampleFeeInvoice, sampleInvoice } from "./sample-invoices";

const method = "Visa ending in 4242";
const renewsAt = "2027-04-10T09:00:00.000Z";
const lapseAt = "2027-03-24T09:00:00.000Z";
const owed = { amount: 5780, currency: "USD" };
const failures: MethodFailure[] = [
  { methodId: "pm_1", method: "Mastercard ending in 4444", reason: "expired_card" },
];

export const SAMPLE_MESSAGES: {
  [Kind in MessageKind]: Omit<Extract<Message, { kind: Kind }>, "kind">;
} = {
  order_confirmation: { method, nextBillingAt: renewsAt },
  payment_receipt: { method, passedOver: failures, nextBillingAt: renewsAt },
  invoice_issued: {},
  advance_notice: { renewsAt, cycle: "monthly", quote: sampleInvoice() as Quote, method },
  payment_failed: {
    ...owed,
    failures,
    retryAt: "2027-03-13T09:00:00.000Z",
    suspendAt: "2027-03-17T09:00:00.000Z",
    lapseAt,
  },
  suspended: { ...owed, lapseAt },
  final_warning: { ...owed, lapseAt },
  seats_lost: {},
  card_expiring: { method, expMonth: 3, expYear: 2027, daysLeft: 1, renewsAt },
  method_cancelled: { method: "PayPal Billing Agreement ending in 7Q2M" },
  sms_low: { balance: 6 },
  sms_empty: {},
  top_up_failed: { method, reason: "insufficient_funds" },
  fee_invoice: {},
  credit_note: { method, refundedInvoiceNumber: "INV-000042" },
  refund_failed: { ...owed, method, refundedInvoiceNumber: "INV-000042" },
  certificate_approved: { exemption: "reverse_charge", until: "2028-01-01T00:00:00.000Z" },
  certificate_rejected: { reason: "The certificate is not signed." },
  invitation: { invitedBy: "Demo Admin", url: "https://billing.example/join?token=a&b=c" },
  password_reset: { url: "https://billing.example/reset?token=secret" },
};

const INVOICES: Partial<Record<MessageKind, Invoice>> = {
  order_confirmation: sampleInvoice(),
  payment_receipt: sampleInvoice(),
  invoice_issued: sampleInvoice(),
  fee_invoice: sampleFeeInvoice(),
  credit_note: sampleCreditNote(),
};

/** An email of this kind and the invoice that goes with it. */
export function sampleEmail(kind: MessageKind, changes: object = {}): [Email, Invoice | null] {
  const invoice = INVOICES[kind] ?? null;
  const email: Email = {
    id: "eml_sample",
    seq: 1,
    accountId: "acct_sample",
    accountName: "Demo Office",
    to: "admin@office.example",
    message: { kind, ...SAMPLE_MESSAGES[kind], ...changes } as Message,
    invoiceId: invoice?.id ?? null,
    createdAt: new Date("2027-03-10T09:00:00Z"),
    sentAt: null,
    attempts: 0,
    lastError: null,
  };
  return [email, invoice];
}
