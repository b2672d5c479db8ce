import type { Card, Charge, Customer, Dispute, Intent, Kinds, Refund } from "./records";

const API_VERSION = "2026-12-16.endive";

/** Fields that Stripe always sends, and that nothing here ever sets. */
function nulls(names: string): Record<string, null> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, null]));
}

function head(object: string, { id, created }: { id: string; created: number }) {
  return { id, object, created, livemode: false };
}

export function customerJson(customer: Customer): object {
  return {
    ...head("customer", customer),
    name: customer.name,
    metadata: customer.metadata,
    balance: 0,
    invoice_settings: nulls("custom_fields default_payment_method footer rendering_options"),
    ...nulls("default_source description email shipping"),
  };
}

export function cardJson(card: Card): object {
  const address = { country: card.country, postal_code: card.postalCode };
  return {
    ...head("payment_method", card),
    type: "card",
    customer: card.customer,
    customer_account: null,
    metadata: {},
    billing_details: {
      name: card.owner,
      address: { ...address, ...nulls("city line1 line2 state") },
      ...nulls("email phone tax_id"),
    },
    card: {
      brand: card.brand,
      last4: card.last4,
      fingerprint: card.fingerprint,
      exp_month: card.expMonth,
      exp_year: card.expYear,
      funding: "credit",
      ...nulls(`checks country display_brand generated_from networks regulated_status
        three_d_secure_usage wallet`),
    },
  };
}

/** With `card`, the payment method is expanded. */
export function intentJson(intent: Intent, card?: Card | null): object {
  const { money, status } = intent;
  const shared = {
    ...head(money ? "payment_intent" : "setup_intent", intent),
    status,
    client_secret: intent.clientSecret,
    customer: intent.customer,
    metadata: intent.metadata,
    payment_method: intent.card && card ? cardJson(card) : intent.card,
    payment_method_types: ["card"],
    allowed_payment_method_types: ["card"],
    next_action: status === "requires_action" ? { type: "use_stripe_sdk" } : null,
    ...nulls(`application automatic_payment_methods cancellation_reason description on_behalf_of
      excluded_payment_method_types payment_method_configuration_details payment_method_options`),
  };
  if (!money)
    return {
      ...shared,
      usage: "off_session",
      last_setup_error: intent.error,
      ...nulls("latest_attempt mandate single_use_mandate"),
    };
  return {
    ...shared,
    ...money,
    amount_capturable: 0,
    amount_received: status === "succeeded" ? money.amount : 0,
    capture_method: "automatic",
    confirmation_method: "automatic",
    setup_future_usage: intent.savesCard ? "off_session" : null,
    last_payment_error: intent.error,
    latest_charge: intent.charge,
    ...nulls(`application_fee_amount canceled_at customer_account managed_payments payment_record
      processing receipt_email review shipping source statement_descriptor
      statement_descriptor_suffix transfer_group`),
  };
}

export function chargeJson(charge: Charge): object {
  return {
    ...head("charge", charge),
    status: "succeeded",
    paid: true,
    captured: true,
    amount: charge.amount,
    amount_captured: charge.amount,
    amount_refunded: charge.refunded,
    refunded: charge.refunded === charge.amount,
    currency: charge.currency,
    customer: charge.customer,
    disputed: charge.dispute !== null,
    metadata: charge.metadata,
    payment_intent: charge.intent,
    payment_method: charge.card.id,
    billing_details: nulls("address email name phone tax_id"),
    ...nulls(`application application_fee application_fee_amount balance_transaction
      calculated_statement_descriptor description failure_balance_transaction failure_code
      failure_message fraud_details on_behalf_of outcome payment_method_details receipt_email
      receipt_number receipt_url review shipping source source_transfer statement_descriptor
      statement_descriptor_suffix transfer_data transfer_group`),
  };
}

export function refundJson({ intent, ...refund }: Refund): object {
  return {
    ...refund,
    object: "refund",
    payment_intent: intent,
    ...nulls(`application balance_transaction customer customer_account payment_method reason
      receipt_number source_transfer_reversal transfer_reversal`),
  };
}

export function disputeJson({ intent, ...dispute }: Dispute): object {
  return {
    ...dispute,
    ...head("dispute", dispute),
    payment_intent: intent,
    reason: "fraudulent",
    is_charge_refundable: dispute.status === "won",
    intended_submission_method: null,
    metadata: {},
    balance_transactions: [],
    enhanced_eligibility_types: [],
    evidence_details: {
      due_by: null,
      enhanced_eligibility: {},
      has_evidence: false,
      past_due: false,
      submission_count: 0,
      submission_method: "not_submitted",
    },
    evidence: {
      enhanced_evidence: {},
      ...nulls(`access_activity_log appeal billing_address cancellation_policy
        cancellation_policy_disclosure cancellation_rebuttal customer_communication
        customer_email_address customer_name customer_purchase_ip customer_signature
        duplicate_charge_documentation duplicate_charge_explanation duplicate_charge_id
        product_description receipt refund_policy refund_policy_disclosure
        refund_refusal_explanation service_date service_documentation shipping_address
        shipping_carrier shipping_date shipping_documentation shipping_tracking_number
        uncategorized_file uncategorized_text`),
    },
  };
}

export function eventJson(event: Kinds["event"]): object {
  return {
    ...head("event", event),
    type: event.type,
    api_version: API_VERSION,
    data: { object: event.object },
    pending_webhooks: 1,
    request: null,
  };
}

/** Newest first, and all on one page. */
export function listJson(url: string, oldestFirst: object[]): object {
  return { object: "list", url, has_more: false, data: oldestFirst.toReversed() };
}
