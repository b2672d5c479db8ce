import { toMoney } from "../../gateways/paypal/amounts";
import { settings } from "../../platform/settings";
import { PAYPAL_PAGES } from "./addresses";
import {
  type Agreement,
  type Capture,
  type Dispute,
  LATE_AGREEMENT_BUYER,
  type Order,
  type Refund,
  type SetupToken,
} from "./records";

export const PAYER_ID = "SANDBXBUYER22";

export function money(amount: number, currency: string): { currency_code: string; value: string } {
  return { currency_code: currency, value: toMoney(amount, currency).value };
}

function link(rel: string, path: string): object {
  return { rel, href: `http://127.0.0.1${path}`, method: "GET" };
}

function buyerLink(rel: string, token: string): object {
  return {
    rel,
    href: `${settings().publicUrl}${PAYPAL_PAGES.logIn}?token=${token}`,
    method: "GET",
  };
}

export function setupTokenJson({ id, status, customer }: SetupToken): object {
  return {
    id,
    status,
    customer,
    payment_source: { paypal: { usage_type: "MERCHANT" } },
    links: [
      link("self", `/v3/vault/setup-tokens/${id}`),
      ...(status === "PAYER_ACTION_REQUIRED" ? [buyerLink("approve", id)] : []),
    ],
  };
}

export function agreementJson({ id, customer, email }: Agreement): object {
  return {
    id,
    customer,
    payment_source: {
      paypal: { usage_type: "MERCHANT", email_address: email, payer_id: PAYER_ID },
    },
    links: [link("self", `/v3/vault/payment-tokens/${id}`)],
  };
}

function platformFees({ seller, currency }: Order | Capture): object | undefined {
  return seller?.fee ? { platform_fees: [{ amount: money(seller.fee, currency) }] } : undefined;
}

function saleJson(sale: Order | Capture): object {
  return {
    amount: money(sale.amount, sale.currency),
    custom_id: sale.customId,
    invoice_id: sale.invoiceId,
    payee: sale.seller ? { merchant_id: sale.seller.merchantId } : undefined,
  };
}

export function orderJson(order: Order, capture?: Capture, refunds: Refund[] = []): object {
  const { id, status, email, vault } = order;
  const buyer = email && { email_address: email, account_id: PAYER_ID };
  const saved =
    email === LATE_AGREEMENT_BUYER ? { status: "APPROVED" } : { ...vault, status: "VAULTED" };
  const attributes = vault?.id ? { vault: saved } : undefined;
  return {
    id,
    status,
    intent: "CAPTURE",
    create_time: order.createdAt,
    payment_source: { paypal: { ...(buyer || {}), attributes } },
    purchase_units: [
      {
        ...saleJson(order),
        reference_id: order.referenceId,
        description: order.description,
        payment_instruction: platformFees(order),
        payments: capture && {
          captures: [captureJson(capture)],
          refunds: refunds.length > 0 ? refunds.map(refundJson) : undefined,
        },
      },
    ],
    links: [
      link("self", `/v2/checkout/orders/${id}`),
      ...(status === "PAYER_ACTION_REQUIRED" ? [buyerLink("payer-action", id)] : []),
    ],
  };
}

export function captureJson(capture: Capture): object {
  const { id, orderId, amount, currency, refunded } = capture;
  const refundedStatus = refunded === amount ? "REFUNDED" : "PARTIALLY_REFUNDED";
  return {
    ...saleJson(capture),
    id,
    status: refunded === 0 ? "COMPLETED" : refundedStatus,
    final_capture: true,
    create_time: capture.createdAt,
    seller_receivable_breakdown: {
      gross_amount: money(amount, currency),
      net_amount: money(amount - (capture.seller?.fee ?? 0), currency),
      ...platformFees(capture),
    },
    supplementary_data: { related_ids: { order_id: orderId } },
    links: [
      link("self", `/v2/payments/captures/${id}`),
      link("up", `/v2/checkout/orders/${orderId}`),
    ],
  };
}

export function refundJson(refund: Refund): object {
  return {
    id: refund.id,
    status: refund.status,
    amount: money(refund.amount, refund.currency),
    custom_id: refund.customId,
    create_time: refund.createdAt,
    links: [
      link("self", `/v2/payments/refunds/${refund.id}`),
      link("up", `/v2/payments/captures/${refund.captureId}`),
    ],
  };
}

export function disputeJson({ id, captureId, amount, currency, outcome }: Dispute): object {
  const code = outcome === "won" ? "RESOLVED_SELLER_FAVOUR" : "RESOLVED_BUYER_FAVOUR";
  return {
    dispute_id: id,
    disputed_transactions: [{ seller_transaction_id: captureId }],
    reason: "UNAUTHORISED",
    status: outcome ? "RESOLVED" : "WAITING_FOR_SELLER_RESPONSE",
    dispute_amount: money(amount, currency),
    dispute_outcome: outcome ? { outcome_code: code } : undefined,
    links: [link("self", `/v1/customer/disputes/${id}`)],
  };
}
