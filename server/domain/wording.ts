import type {
  AccountStatus,
  Cycle,
  DeclineReason,
  ExemptionKind,
  InvoiceStatus,
  InvoiceType,
  MethodDetails,
} from "./types";

// One word for one thing: pages, emails, PDFs and exports all take their terms from here.

/** "1 seat", "1,200 seats". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? singular : plural}`;
}

export const CYCLE_LABELS: Record<Cycle, string> = { monthly: "Monthly", annual: "Annual" };

/** As in "a seat a month". */
export const CYCLE_UNITS: Record<Cycle, string> = { monthly: "month", annual: "year" };

export const ACCOUNT_STATUS_LABELS: Record<AccountStatus, string> = {
  new: "No subscription",
  active: "Active",
  past_due: "Past due",
  suspended: "Suspended",
  paused: "Paused",
  lapsed: "Seats lost",
  deleted: "Deleted",
};

export const INVOICE_TYPE_LABELS: Record<InvoiceType, string> = {
  purchase: "Purchase",
  renewal: "Renewal",
  seats: "Added seats",
  sms: "SMS credits",
  fees: "Transaction fees",
  credit_note: "Credit note",
};

export const INVOICE_STATUS_LABELS: Record<InvoiceStatus, string> = {
  open: "Pending",
  paid: "Paid",
  void: "Void",
  refunded: "Refunded",
};

export const EXEMPTION_NOTES: Record<ExemptionKind, string> = {
  exempt: "No tax is charged: the buyer is tax-exempt.",
  reverse_charge: "Reverse charge: the buyer accounts for any tax due.",
};

export const DECLINE_MESSAGES: Record<DeclineReason, string> = {
  declined: "The payment was declined.",
  insufficient_funds: "The payment was declined for insufficient funds.",
  expired_card: "The card has expired.",
  incorrect_details: "The card's number, security code or postal code is not correct.",
  unsupported_card: "This card cannot be used for this purchase.",
  processing_error: "The bank could not process the payment.",
  authentication_required: "The bank asked the cardholder to confirm the payment.",
  authentication_failed: "The bank could not confirm that the payment was yours.",
  agreement_cancelled: "The Billing Agreement was cancelled in PayPal.",
  method_gone: "The payment method is no longer valid.",
  amount_too_small: "The amount is below the smallest that can be charged.",
  amount_not_supported: "The payment provider cannot charge this amount in this currency.",
  provider_unavailable: "The payment provider could not be reached.",
};

const BRAND_NAMES: Record<string, string> = {
  visa: "Visa",
  mastercard: "Mastercard",
  amex: "American Express",
  discover: "Discover",
  jcb: "JCB",
  paypal: "PayPal Billing Agreement",
};

export function methodLabel(method: Pick<MethodDetails, "brand" | "last4">): string {
  const name = BRAND_NAMES[method.brand] ?? "Card";
  // An imported method may come without its digits.
  return method.last4 ? `${name} ending in ${method.last4}` : name;
}

/** "03/2028". */
export function formatExpiry(month: number, year: number): string {
  return `${String(month).padStart(2, "0")}/${year}`;
}
