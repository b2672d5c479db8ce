import { formatMoney, toFraction } from "./money";
import type { Line } from "./types";

export const COLLECTED_PAYMENT_KINDS = ["scheduling", "rescheduling"] as const;
export type CollectedPaymentKind = (typeof COLLECTED_PAYMENT_KINDS)[number];

export const COLLECTED_PAYMENT_STATUSES = ["pending", "captured", "declined", "expired"] as const;
export type CollectedPaymentStatus = (typeof COLLECTED_PAYMENT_STATUSES)[number];

const KIND_LABELS: Record<CollectedPaymentKind, string> = {
  scheduling: "Service fee for scheduling",
  rescheduling: "Reschedule fee",
};

/** Rounded down, in the payee's favour. */
export function transactionFee(amount: number, percent: string): number {
  const [numerator, denominator] = toFraction(percent);
  return Number((BigInt(amount) * BigInt(numerator)) / BigInt(denominator * 100));
}

/** Payments that are alike, and so share a row of the fee invoice. */
export type FeeGroup = {
  eventType: string;
  kind: CollectedPaymentKind;
  amount: number;
  currency: string;
  fee: number;
  count: number;
};

export function feeLine(
  { eventType, kind, amount, currency, fee, count }: FeeGroup,
  period: Pick<Line, "periodStart" | "periodEnd">,
): Line {
  const description = `${eventType}: ${KIND_LABELS[kind]} (${formatMoney(amount, currency)})`;
  return {
    kind: "fee",
    description,
    product: null,
    quantity: count,
    unitPrice: fee,
    amount: fee * count,
    currency,
    ...period,
  };
}
