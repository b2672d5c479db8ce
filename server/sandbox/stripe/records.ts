import { newId } from "../../platform/ids";
import type { BehaviorKinds } from "../behavior";
import { SimulatorStore } from "../store";
import type { Quirks } from "./test-cards";

// Only what varies is stored. wire.ts fills in the rest of Stripe's objects.

type Base = { id: string; created: number };
type Metadata = Record<string, string>;
export type Money = { amount: number; currency: string };

export type Customer = Base & { name: string | null; metadata: Metadata };

export type Card = Base & {
  customer: string | null;
  /** Detached, or used once without being saved. */
  spent: boolean;
  brand: string;
  last4: string;
  fingerprint: string;
  expMonth: number;
  expYear: number;
  owner: string | null;
  country: string | null;
  postalCode: string | null;
  quirks: Quirks;
};

export type CardError = {
  type: "card_error" | "invalid_request_error";
  code: string;
  decline_code?: string;
  advice_code?: string;
  message: string;
};

/** A payment intent, or a setup intent if it has no `money`. */
export type Intent = Base & {
  money: Money | null;
  status:
    | "requires_confirmation"
    | "requires_action"
    | "requires_payment_method"
    | "succeeded"
    | "canceled";
  clientSecret: string;
  customer: string | null;
  card: string | null;
  savesCard: boolean;
  error: CardError | null;
  charge: string | null;
  metadata: Metadata;
};

export type Charge = Base &
  Money & {
    intent: string;
    customer: string | null;
    card: Pick<Card, "id" | "last4" | "quirks">;
    refunded: number;
    dispute: string | null;
    metadata: Metadata;
  };

type OfCharge = Base & Money & { charge: string; intent: string };
export type Refund = OfCharge & { status: "pending" | "succeeded" | "failed"; metadata: Metadata };
export type Dispute = OfCharge & { status: "needs_response" | "won" | "lost" };

export type Kinds = BehaviorKinds & {
  customer: Customer;
  payment_method: Card;
  intent: Intent;
  charge: Charge;
  refund: Refund;
  dispute: Dispute;
  event: Base & { type: string; object: object };
  key: { requestHash: string; status: number; body: string };
};

export type Store = SimulatorStore<Kinds>;
export const stripeStore: Store = new SimulatorStore("stripe");

export function unixNow(): number {
  return Math.floor(Date.now() / 1000);
}

export function newRecord(prefix: string): Base {
  return { id: newId(prefix), created: unixNow() };
}

/** Queues a webhook, and answers with the event's id. */
export async function emit(store: Store, type: string, object: object): Promise<string> {
  const event = { ...newRecord("evt"), type, object };
  await store.put("event", event.id, event);
  await store.announce(event.id);
  return event.id;
}

export async function saveCharge(store: Store, charge: Charge): Promise<void> {
  await store.put("charge", charge.id, charge, charge.metadata.accountId);
}
