import type { ChargeOutcome, Gateway, Unavailable } from "./gateway";

export type SellerOrderRequest = {
  /** Our id. It roots the idempotency keys, and comes back as the `paymentId` of the order's events. */
  paymentId: string;
  /** Who is paid. */
  merchantId: string;
  amount: number;
  /** The vendor's share of `amount`. */
  fee: number;
  currency: string;
  /** What the buyer is told that they are paying for. */
  description: string;
  returnUrl: string;
  cancelUrl: string;
};

export type SellerOrder = { paymentId: string; merchantId: string; reference: string };

export type SellerOrderOutcome =
  /** `fee` is the one asked for, rounded down where the provider takes no decimals. */
  | { kind: "created"; reference: string; approvalUrl: string; fee: number }
  /** Repeating it will not help: the currency, the amount or the seller is not accepted. */
  | { kind: "refused"; detail: string }
  | Unavailable;

/** Payments to an account by its own customers. They are never among `Gateway.listCharges`. */
export interface Marketplace {
  /** Moves no money. Safe to repeat. */
  createSellerOrder(request: SellerOrderRequest): Promise<SellerOrderOutcome>;
  /** `needs_customer` until the buyer approves, then `ready`. An order that lapsed is `canceled`. */
  lookUpSellerOrder(order: SellerOrder): Promise<ChargeOutcome>;
  /** Moves the money at most once, however late it is repeated. */
  captureSellerOrder(order: SellerOrder): Promise<ChargeOutcome>;
}

export function isMarketplace(gateway: Gateway): gateway is Gateway & Marketplace {
  return "createSellerOrder" in gateway;
}
