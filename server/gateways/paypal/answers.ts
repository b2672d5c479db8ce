import type { LinkDescription, Order } from "@paypal/paypal-server-sdk";
import type { MethodDetails } from "../../domain/types";
import type { ChargeOutcome } from "../gateway";
import { fromMoney } from "./amounts";
import { DECLINED } from "./failure";

// These throw for an answer of the wrong shape, so they run inside a `Connection`.

type NeedsCustomer = Extract<ChargeOutcome, { kind: "needs_customer" }>;
type Approvable = { id?: string; links?: LinkDescription[] };

const TOOK_MONEY = ["COMPLETED", "PARTIALLY_REFUNDED", "REFUNDED"];
const REFUSED = ["DECLINED", "FAILED"];

export function required<T>(value: T | undefined, name: string): T {
  if (value === undefined) throw new Error(`PayPal's answer has no ${name}.`);
  return value;
}

export function agreementLast4(vaultId: string): string {
  return vaultId.slice(-4).toUpperCase();
}

export function toMethod(vaultId: string, customerId?: string, email?: string): MethodDetails {
  return {
    provider: "paypal",
    reference: vaultId,
    customerReference: customerId ?? null,
    fingerprint: null,
    brand: "paypal",
    last4: agreementLast4(vaultId),
    expMonth: null,
    expYear: null,
    owner: email ?? null,
    country: null,
    postalCode: null,
  };
}

export function approvalUrl({ links }: Approvable): string {
  const link = links?.find(({ rel }) => rel === "payer-action" || rel === "approve");
  return required(link, "approval link").href;
}

export function needsCustomer(resource: Approvable): NeedsCustomer {
  return {
    kind: "needs_customer",
    reference: required(resource.id, "id"),
    action: { provider: "paypal", approvalUrl: approvalUrl(resource) },
  };
}

/** An order is COMPLETED even when its capture was declined, so the capture decides. */
export function orderOutcome(order: Order): ChargeOutcome {
  const reference = required(order.id, "order id");
  const unit = order.purchaseUnits?.[0];
  const captures = unit?.payments?.captures ?? [];
  if (captures.length === 0) return uncapturedOutcome(order, reference);

  const capture = captures.find(({ status }) => TOOK_MONEY.includes(status ?? ""));
  if (!capture) {
    const isRefused = captures.every(({ status }) => REFUSED.includes(status ?? ""));
    return isRefused ? DECLINED : { kind: "processing", reference };
  }
  const wallet = order.paymentSource?.paypal;
  const vault = wallet?.attributes?.vault;
  return {
    kind: "succeeded",
    reference,
    chargeReference: required(capture.id, "capture id"),
    paymentId: capture.customId ?? unit?.customId ?? null,
    ...fromMoney(capture.amount),
    method: vault?.id ? toMethod(vault.id, vault.customer?.id, wallet?.emailAddress) : null,
  };
}

function uncapturedOutcome(order: Order, reference: string): ChargeOutcome {
  switch (String(order.status)) {
    case "CREATED":
    case "PAYER_ACTION_REQUIRED":
      return needsCustomer(order);
    case "APPROVED":
      return { kind: "ready", reference };
    case "VOIDED":
      return { kind: "canceled" };
    default:
      return { kind: "processing", reference };
  }
}
