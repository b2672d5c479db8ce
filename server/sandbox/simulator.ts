import type { Provider } from "../domain/types";
import type { Transport } from "../gateways/gateway";

export const BEHAVIORS = [
  "succeed",
  "decline",
  "decline_for_good",
  "require_authentication",
  "unreachable",
  "charge_then_drop",
] as const;
export type Behavior = (typeof BEHAVIORS)[number];

export type SimulatedCharge = {
  /** Stripe's charge, or PayPal's capture. */
  reference: string;
  paymentId: string | null;
  /** In ISO 4217 smallest units, like `refunded`. */
  amount: number;
  currency: string;
  refunded: number;
  last4: string;
  /** Creation order across both providers. */
  seq: number;
};

/**
 * A provider, and the things that people can do to it behind Perseat's back.
 * Each change answers with the ids of the events that it queued for delivery.
 */
export interface Simulator {
  readonly provider: Provider;
  readonly handle: Transport;

  /** How charges on a stored method end. After `times` of them it succeeds again. */
  setBehavior(methodReference: string, behavior: Behavior, times?: number): Promise<void>;
  readBehavior(methodReference: string): Promise<Behavior>;
  /** The buyer cancels the agreement, or someone detaches the card. */
  cancelMethod(methodReference: string, options?: { silently?: boolean }): Promise<string[]>;
  /** Plays the customer who answers a `needs_customer`: the bank's challenge, or PayPal's consent. */
  actAsCustomer(reference: string, answer: "approve" | "refuse"): Promise<string[]>;

  listCharges(accountId: string): Promise<SimulatedCharge[]>;
  refundInDashboard(chargeReference: string, amount: number): Promise<string[]>;
  failRefund(refundReference: string): Promise<string[]>;
  openDispute(chargeReference: string): Promise<string[]>;
  closeDispute(chargeReference: string, outcome: "won" | "lost"): Promise<string[]>;

  /** As if every idempotency key had outlived its lifetime. */
  forgetKeys(): Promise<void>;
  /** The webhook as the provider would send it now. */
  signEvent(eventId: string): Promise<{ body: string; headers: Headers }>;
}

export interface CardSimulator extends Simulator {
  /** The issuer renews the card. */
  renewCard(
    methodReference: string,
    card: { month: number; year: number; last4?: string },
  ): Promise<string[]>;
}
