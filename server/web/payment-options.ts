import type { AccountState } from "../accounts/state";
import { inChargingOrder, whyUnusable } from "../domain/methods";
import { COUNTRIES, type Place } from "../domain/places";
import { DECLINE_MESSAGES, formatExpiry, methodLabel } from "../domain/wording";
import { availableProviders } from "../gateways/registry";
import { type PaymentView, presentPayment } from "../views/payment";
import { type PaymentConfig, paymentConfig } from "./payment-config";

export type StoredMethod = {
  id: string;
  brand: string;
  label: string;
  /** Its expiry or owner, or why it cannot pay. */
  note: string | null;
  isPrimary: boolean;
  isUsable: boolean;
};

export type PaymentOptions = {
  accountId: string;
  config: PaymentConfig;
  /** The primary comes first. */
  methods: StoredMethod[];
  openPayment: PaymentView | null;
  countries: Place[];
  cardholder: { name: string; country: string; postalCode: string };
};

function presentMethod(method: AccountState["methods"][number], now: Date): StoredMethod {
  const { id, brand, isPrimary, expMonth, expYear, owner, provider } = method;
  const obstacle = availableProviders().includes(provider)
    ? whyUnusable(method, now)
    : "method_gone";
  const detail = expMonth && expYear ? `Expires ${formatExpiry(expMonth, expYear)}` : owner;
  const note = obstacle ? DECLINE_MESSAGES[obstacle] : detail;
  return { id, brand, label: methodLabel(method), note, isPrimary, isUsable: !obstacle };
}

/** All that the payment form needs to know about an account and the person who pays. */
export function paymentOptions(state: AccountState, payer: { name: string }): PaymentOptions {
  const { account, methods, openPayment, now } = state;
  return {
    accountId: account.id,
    config: paymentConfig(),
    methods: inChargingOrder(methods).map((method) => presentMethod(method, now)),
    openPayment: openPayment && presentPayment(openPayment),
    countries: COUNTRIES,
    cardholder: {
      name: payer.name,
      country: account.business?.country ?? "",
      postalCode: account.business?.postalCode ?? "",
    },
  };
}
