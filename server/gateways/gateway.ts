import type {
  ChargeSource,
  CustomerAction,
  DeclineReason,
  MethodDetails,
  Provider,
} from "../domain/types";

// No call here throws for anything a provider or a network does: every ending is an outcome.
// Amounts are in ISO 4217 smallest units and currencies in upper case, whatever the wire wants.

/** This call surely moved no money: no connection, a bad key, a rate limit, a setting at fault. */
export type Unavailable = { kind: "unavailable"; detail: string };
/** This call may have moved money. */
export type Unknown = { kind: "unknown"; detail: string };
/** `forGood` means that the method must not be charged again without the customer. */
export type Declined = { kind: "declined"; reason: DeclineReason; forGood: boolean };

/** Asking again cannot help, so the payment ends and another method gets its turn. */
export const AMOUNT_NOT_SUPPORTED: Declined = {
  kind: "declined",
  reason: "amount_not_supported",
  forGood: false,
};

export type Customer = { accountId: string; name: string; reference: string | null };

export type ChargeRequest = {
  /** The root of every idempotency key, and recorded with the charge at the provider. */
  paymentId: string;
  amount: number;
  currency: string;
  customer: Customer;
  source: ChargeSource;
  /** Store the method at the provider if it pays. */
  saveMethod: boolean;
  /** Without the customer, a demand to authenticate is a decline. */
  customerPresent: boolean;
  /** Where the provider sends the customer afterwards. */
  returnUrl: string;
};

export type ChargeOutcome =
  | {
      kind: "succeeded";
      reference: string;
      chargeReference: string;
      paymentId: string | null;
      amount: number;
      currency: string;
      method: MethodDetails | null;
    }
  /** Nothing has been taken, and `charge` may be called. A charge on a PayPal agreement has no reference yet. */
  | { kind: "ready"; reference: string | null }
  | { kind: "needs_customer"; reference: string; action: CustomerAction }
  /** The provider has it, and has not decided. */
  | { kind: "processing"; reference: string }
  | { kind: "canceled" }
  | Declined
  | Unavailable
  | Unknown;

/** What `prepare` learned along the way is stored whatever its outcome. */
export type Prepared = {
  outcome: Extract<
    ChargeOutcome,
    { kind: "ready" | "needs_customer" | "declined" | "unavailable" }
  >;
  customerReference: string | null;
  /** For a `token` source: the method that it stands for. Later calls get that as a `stored` source. */
  method: MethodDetails | null;
};

export type SaveRequest = {
  setupId: string;
  customer: Customer;
  source: Exclude<ChargeSource, { kind: "stored" }>;
  returnUrl: string;
};

export type SaveOutcome =
  | { kind: "saved"; method: MethodDetails }
  | { kind: "needs_customer"; reference: string; action: CustomerAction }
  | Declined
  | Unavailable;

export type MethodOutcome =
  { kind: "found"; method: MethodDetails } | { kind: "gone" } | Unavailable;

/** A charge that took money. */
export type PaidCharge = { reference: string; chargeReference: string };

export type RefundRequest = PaidCharge & { refundId: string; amount: number; currency: string };

export type ProviderRefund = {
  reference: string;
  /** Our id, or null for a refund made in the provider's dashboard. */
  refundId: string | null;
  amount: number;
  status: "pending" | "succeeded" | "failed";
};

export type RefundOutcome =
  | { kind: "accepted"; refund: ProviderRefund }
  | { kind: "refused"; detail: string }
  | Unavailable
  | Unknown;

export type ProviderDispute = {
  reference: string;
  chargeReference: string;
  amount: number;
  reason: string;
  status: "open" | "won" | "lost";
};

/** What an event is about. It is only a prompt to ask the provider for the present state. */
export type EventSubject =
  | { kind: "payment"; reference: string; paymentId: string | null }
  | { kind: "method"; reference: string }
  /** A method that the provider saved only after it had answered for the payment. */
  | {
      kind: "late_method";
      reference: string;
      paymentReference: string | null;
      accountId: string | null;
    }
  | { kind: "refund"; chargeReference: string; reference: string | null }
  | { kind: "dispute"; reference: string };

export type EventOutcome =
  /** `subject` is null for an event that Perseat has no use for. */
  | { kind: "verified"; id: string; subject: EventSubject | null }
  | { kind: "refused"; detail: string }
  | Unavailable;

export type ChargeRecord = {
  reference: string | null;
  chargeReference: string;
  paymentId: string | null;
  amount: number;
  currency: string;
  refunded: number;
};

export type Found<T> = { kind: "found"; value: T } | Unavailable;

export interface Gateway {
  readonly provider: Provider;
  /** How long the provider remembers an idempotency key. A replay after that could charge twice. */
  readonly keyLifetimeMs: number;

  /** Why the provider cannot move exactly this amount, or null if it can. It makes no call. */
  amountProblem(amount: number, currency: string): string | null;

  /** Everything before the call that moves money. Safe to repeat. */
  prepare(request: ChargeRequest): Promise<Prepared>;
  /** Moves the money, at most once however often it is repeated within the key's lifetime. */
  charge(request: ChargeRequest, reference: string | null): Promise<ChargeOutcome>;
  lookUp(reference: string): Promise<ChargeOutcome>;
  /** Answers `canceled` only once no money can move any more, and otherwise like `lookUp`. */
  cancel(reference: string): Promise<ChargeOutcome>;

  /** Stores a method without charging it. Safe to repeat. */
  saveMethod(request: SaveRequest): Promise<SaveOutcome>;
  /** After the customer has acted on a `needs_customer` from `saveMethod`. Safe to repeat. */
  finishSaving(setupId: string, reference: string): Promise<SaveOutcome>;
  readMethod(reference: string): Promise<MethodOutcome>;
  removeMethod(reference: string): Promise<{ kind: "gone" } | Unavailable>;

  /** Refunds at most once for one `refundId`, however late it is repeated. */
  refund(request: RefundRequest): Promise<RefundOutcome>;
  listRefunds(charge: PaidCharge): Promise<Found<ProviderRefund[]>>;
  readDispute(reference: string): Promise<Found<ProviderDispute>>;

  readEvent(rawBody: string, headers: Headers): Promise<EventOutcome>;
  /** Every charge that took money between two real instants, for reconciliation. */
  listCharges(from: Date, to: Date): Promise<Found<ChargeRecord[]>>;
  /** Proves that the keys work, without changing anything. */
  checkAccess(): Promise<{ kind: "ok" } | Unavailable>;
}

/** How an SDK reaches its provider. The sandbox puts a simulator here. */
export type Transport = (request: Request) => Promise<Response>;
