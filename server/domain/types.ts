// The vocabulary that rules, storage and screens share. Amounts are integers in the currency's
// smallest unit. Instants inside stored JSON are ISO 8601 strings.

export const CYCLES = ["monthly", "annual"] as const;
export type Cycle = (typeof CYCLES)[number];

export const ACCOUNT_STATUSES = [
  "new",
  "active",
  "past_due",
  "suspended",
  "paused",
  "lapsed",
  "deleted",
] as const;
export type AccountStatus = (typeof ACCOUNT_STATUSES)[number];

export const ROLES = ["admin", "member"] as const;
export type Role = (typeof ROLES)[number];

export const PROVIDERS = ["stripe", "paypal"] as const;
export type Provider = (typeof PROVIDERS)[number];

export const INVOICE_TYPES = [
  "purchase",
  "renewal",
  "seats",
  "sms",
  "fees",
  "credit_note",
] as const;
export type InvoiceType = (typeof INVOICE_TYPES)[number];

export const INVOICE_STATUSES = ["open", "paid", "void", "refunded"] as const;
export type InvoiceStatus = (typeof INVOICE_STATUSES)[number];

export const PAYMENT_STATUSES = [
  "pending",
  "requires_action",
  "succeeded",
  "failed",
  "canceled",
] as const;
export type PaymentStatus = (typeof PAYMENT_STATUSES)[number];

export const LINE_KINDS = ["seats", "proration", "sms", "fee"] as const;
export type LineKind = (typeof LINE_KINDS)[number];

export type Prices = Record<Cycle, number>;
export type SeatCounts = Record<string, number>;

export type SubscriptionItem = {
  product: string;
  name: string;
  prices: Prices;
  /** Renegotiated prices, which take over at the next renewal. */
  nextPrices: Prices | null;
  /** Seats usable now. */
  paid: number;
  /** Seats renewed on the next billing date. */
  next: number;
};

export type Line = {
  kind: LineKind;
  description: string;
  product: string | null;
  quantity: number;
  unitPrice: number;
  amount: number;
  periodStart: string | null;
  periodEnd: string | null;
  /** Fee lines only: a fee invoice mixes currencies. */
  currency?: string;
};

export type Business = {
  name: string;
  country: string;
  street: string;
  city: string;
  state: string | null;
  postalCode: string | null;
  taxId: string | null;
};

export type Seller = { name: string; address: string; taxId: string | null; supportEmail: string };

/** An invoice's copy of who bought. `business` is null when none was ever needed, as for fees. */
export type Buyer = { accountName: string; business: Business | null; details: string | null };

export const EXEMPTION_KINDS = ["exempt", "reverse_charge"] as const;
export type ExemptionKind = (typeof EXEMPTION_KINDS)[number];
/** `until` is the first instant at which tax applies again. */
export type TaxExemption = { kind: ExemptionKind; until: string | null };

export type Quote = {
  currency: string;
  lines: Line[];
  subtotal: number;
  /** A percentage as a decimal string, such as "6.25". */
  taxRate: string;
  tax: number;
  taxExemption: ExemptionKind | null;
  total: number;
};

/** Something that is bought, fixed before the provider is called. */
export type Purchase = {
  quote: Quote;
  buyer: Buyer;
  /** Details given with the order. They become the account's only if it goes through. */
  business?: Business;
} & (
  | { kind: "subscription"; cycle: Cycle; items: SubscriptionItem[] }
  | {
      kind: "seats";
      items: SubscriptionItem[];
      release: Record<string, string[]>;
      assign: Record<string, string[]>;
    }
  | { kind: "credits"; credits: number }
);

/** What a payment is for: a purchase, or an invoice that has already been issued. */
export type Order = Purchase | { kind: "invoice" };

export type MethodDetails = {
  provider: Provider;
  /** Stripe's payment method id, or PayPal's vault id. */
  reference: string;
  customerReference: string | null;
  /** Equal for the same card saved twice. Null for PayPal, where each agreement is its own method. */
  fingerprint: string | null;
  /** Stripe's brand name (`visa`, `amex`), or `paypal`. */
  brand: string;
  last4: string;
  expMonth: number | null;
  expYear: number | null;
  /** The cardholder, or the PayPal email address. */
  owner: string | null;
  country: string | null;
  postalCode: string | null;
};

/** Where a charge takes its money from. */
export type ChargeSource =
  | { kind: "stored"; reference: string; customerReference: string | null }
  /** A Stripe payment method id, or an approved PayPal setup token. */
  | { kind: "token"; token: string }
  /** The buyer has yet to log in to PayPal and approve. */
  | { kind: "approval" };

/** What the browser needs to let the customer finish. */
export type CustomerAction =
  { provider: "stripe"; clientSecret: string } | { provider: "paypal"; approvalUrl: string };

export const DECLINE_REASONS = [
  "declined",
  "insufficient_funds",
  "expired_card",
  "incorrect_details",
  "unsupported_card",
  "processing_error",
  "authentication_required",
  "authentication_failed",
  "agreement_cancelled",
  "method_gone",
  "amount_too_small",
  "amount_not_supported",
  "provider_unavailable",
] as const;
export type DeclineReason = (typeof DECLINE_REASONS)[number];

/** One method that did not pay an invoice. `method` is its label, such as "Visa ending in 4242". */
export type MethodFailure = { methodId: string; method: string; reason: DeclineReason };

export type AutoTopUp = {
  credits: number;
  /** The balance at or below which it buys. */
  threshold: number;
  /** The most that it spends in a calendar month, tax included. */
  monthlyCap: number;
  /** Set once the cap is reached: the start of the next month. */
  cappedUntil: string | null;
};

export type Actor =
  | { kind: "user"; id: string; name: string }
  | { kind: "staff"; id: string; name: string }
  /** An API key, on behalf of the administrator `id` if the request named one. */
  | { kind: "api"; id: string | null; name: string }
  | { kind: "system"; id: null; name: string };

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
