import { randomInt } from "node:crypto";
import type { BehaviorKinds } from "../behavior";
import { SimulatorStore } from "../store";

// Amounts are in ISO 4217 smallest units. wire.ts turns records into what PayPal would send.

export type Customer = { id: string; merchant_customer_id?: string };

/** Something that waits for a buyer to log in and agree. `email` is null until one has. */
type Approval = { email: string | null; returnUrl: string; cancelUrl: string };

export type SetupToken = Approval & {
  id: string;
  status: "PAYER_ACTION_REQUIRED" | "APPROVED" | "VAULTED";
  customer: Customer;
};

export type Agreement = { id: string; customer: Customer; email: string; cancelled: boolean };

type Sale = {
  amount: number;
  currency: string;
  customId?: string;
  invoiceId?: string;
  /** Set when the money goes to a seller, less the platform's fee. */
  seller: { merchantId: string; fee: number } | null;
  createdAt: string;
};

export type Order = Approval &
  Sale & {
    id: string;
    status: "PAYER_ACTION_REQUIRED" | "APPROVED" | "COMPLETED";
    /** The gateway puts the account's id here. */
    referenceId: string;
    description?: string;
    /** The agreement that pays. */
    vaultId: string | null;
    /** The agreement to make once it is paid, which has its id from then on. */
    vault: { id: string | null; customer: Customer } | null;
    captureId: string | null;
  };

export type Capture = Sale & {
  id: string;
  orderId: string;
  last4: string;
  refunded: number;
  disputed: boolean;
};

export type Refund = {
  id: string;
  captureId: string;
  status: "COMPLETED" | "FAILED";
  amount: number;
  currency: string;
  customId?: string;
  createdAt: string;
};

export type Dispute = {
  id: string;
  captureId: string;
  amount: number;
  currency: string;
  outcome: "won" | "lost" | null;
};

type Kinds = BehaviorKinds & {
  setup: SetupToken;
  agreement: Agreement;
  order: Order;
  capture: Capture;
  refund: Refund;
  dispute: Dispute;
  event: { body: string };
  /** How the first request under a request id ended. */
  key: { id: string } | { declined: string };
};

export type Store = SimulatorStore<Kinds>;
export const paypalStore: Store = new SimulatorStore("paypal");

export const DEMO_BUYER = "demo.buyer@paypal.example";
/** This buyer's agreement is not in the answer to their payment, and follows as an event. */
export const LATE_AGREEMENT_BUYER = "late.agreement@paypal.example";

const LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789";

/** Shaped like PayPal's ids. It ends in four digits, which is what people see of an agreement. */
export function newReference(): string {
  const letters = Array.from({ length: 13 }, () => LETTERS[randomInt(LETTERS.length)]);
  return letters.join("") + randomInt(1000, 10_000);
}

/** For the simulator's controls, where a wrong id is the caller's mistake. */
export async function mustGet<Kind extends keyof Kinds>(
  store: Store,
  kind: Kind,
  id: string,
): Promise<Kinds[Kind]> {
  const record = await store.get(kind, id);
  if (!record) throw new Error(`The simulated PayPal has no ${kind} ${id}.`);
  return record;
}
