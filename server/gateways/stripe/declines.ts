import type { DeclineReason } from "../../domain/types";
import type { Declined } from "../gateway";
import { isRejection } from "./failures";

export const METHOD_GONE: Declined = { kind: "declined", reason: "method_gone", forGood: true };
export const UNSUPPORTED_CARD: Declined = {
  kind: "declined",
  reason: "unsupported_card",
  forGood: true,
};

// Any other code is a plain decline, so that nobody is told that a card is reported stolen.
const REASONS = new Map<string, DeclineReason>([
  ["insufficient_funds", "insufficient_funds"],
  ["expired_card", "expired_card"],
  ["incorrect_number", "incorrect_details"],
  ["invalid_number", "incorrect_details"],
  ["incorrect_cvc", "incorrect_details"],
  ["invalid_cvc", "incorrect_details"],
  ["incorrect_zip", "incorrect_details"],
  ["card_not_supported", "unsupported_card"],
  ["currency_not_supported", "unsupported_card"],
  ["processing_error", "processing_error"],
  ["issuer_not_available", "processing_error"],
  ["try_again_later", "processing_error"],
  ["reenter_transaction", "processing_error"],
  ["authentication_required", "authentication_required"],
  ["payment_intent_authentication_failure", "authentication_failed"],
  ["setup_intent_authentication_failure", "authentication_failed"],
]);

const FINAL_REASONS: DeclineReason[] = ["expired_card", "incorrect_details", "unsupported_card"];
const FINAL_CODES = new Set([
  "do_not_try_again",
  "fraudulent",
  "highest_risk_level",
  "invalid_account",
  "lost_card",
  "merchant_blacklist",
  "new_account_information_available",
  "not_permitted",
  "pickup_card",
  "restricted_card",
  "revocation_of_all_authorizations",
  "revocation_of_authorization",
  "security_violation",
  "service_not_allowed",
  "stolen_card",
  "stop_payment_order",
  "transaction_not_allowed",
]);

export type CardError = { code?: string; decline_code?: string; advice_code?: string };

export function toDeclined(error: CardError): Declined {
  const code = error.decline_code || error.code || "";
  const reason = REASONS.get(code) ?? "declined";
  const forGood =
    reason !== "authentication_required" &&
    (error.advice_code === "do_not_try_again" ||
      FINAL_CODES.has(code) ||
      FINAL_REASONS.includes(reason));
  return { kind: "declined", reason, forGood };
}

/** Null unless the error is about the card or the amount, rather than about us or Stripe. */
export function declineFrom(error: unknown): Declined | null {
  if (!isRejection(error)) return null;
  if (error.rawType === "card_error") return toDeclined(error);
  if (error.code === "amount_too_small")
    return { kind: "declined", reason: "amount_too_small", forGood: false };
  if (error.code === "amount_too_large") return toDeclined(error);
  // Stripe has no error code for a card that was detached or already used up.
  const isGone = error.param === "payment_method" || /may not be used again/.test(error.message);
  return isGone ? METHOD_GONE : null;
}
