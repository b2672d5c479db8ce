/** What a test card does, beyond succeeding. */
export type Quirks = {
  /** Stripe's decline code. */
  decline?: string;
  /** The card can be saved, although every charge on it is declined. */
  saves?: true;
  challenge?: "always" | "unless_saved_and_off_session";
  afterwards?: "dispute" | "slow_refund" | "failed_refund";
};

/** All that the simulator ever learns of a number: its first six digits and its last four. */
export type CardDigits = { iin: string; last4: string };

// Stripe's published test numbers that begin with 400000, by their last four digits.
const QUIRKS: Record<string, Quirks> = {
  "0002": { decline: "generic_decline" },
  "9995": { decline: "insufficient_funds" },
  "9987": { decline: "lost_card" },
  "9979": { decline: "stolen_card" },
  "0069": { decline: "expired_card" },
  "0127": { decline: "incorrect_cvc" },
  "0119": { decline: "processing_error" },
  "0341": { decline: "generic_decline", saves: true },
  "3155": { challenge: "unless_saved_and_off_session" },
  "3184": { challenge: "always" },
  "3220": { challenge: "always" },
  "1629": { challenge: "always", decline: "generic_decline" },
  "3178": { challenge: "always", decline: "insufficient_funds", saves: true },
  "0259": { afterwards: "dispute" },
  "7726": { afterwards: "slow_refund" },
  "5126": { afterwards: "failed_refund" },
};

export function quirksOf({ iin, last4 }: CardDigits): Quirks {
  return (iin === "400000" && QUIRKS[last4]) || {};
}

const quirky = (last4: string) => ({ brand: "visa", iin: "400000", last4 });

export const TEST_TOKENS = new Map<string, CardDigits & { brand: string }>([
  ["pm_card_visa", { brand: "visa", iin: "424242", last4: "4242" }],
  ["pm_card_mastercard", { brand: "mastercard", iin: "555555", last4: "4444" }],
  ["pm_card_amex", { brand: "amex", iin: "378282", last4: "0005" }],
  ["pm_card_discover", { brand: "discover", iin: "601111", last4: "1117" }],
  ["pm_card_jcb", { brand: "jcb", iin: "356600", last4: "0505" }],
  ["pm_card_diners", { brand: "diners", iin: "305693", last4: "0004" }],
  ["pm_card_unionpay", { brand: "unionpay", iin: "620000", last4: "0005" }],
  ["pm_card_chargeDeclined", quirky("0002")],
  ["pm_card_chargeDeclinedInsufficientFunds", quirky("9995")],
  ["pm_card_chargeDeclinedLostCard", quirky("9987")],
  ["pm_card_chargeDeclinedStolenCard", quirky("9979")],
  ["pm_card_chargeDeclinedExpiredCard", quirky("0069")],
  ["pm_card_chargeDeclinedIncorrectCvc", quirky("0127")],
  ["pm_card_chargeDeclinedProcessingError", quirky("0119")],
  ["pm_card_chargeCustomerFail", quirky("0341")],
  ["pm_card_authenticationRequiredOnSetup", quirky("3155")],
  ["pm_card_authenticationRequired", quirky("3184")],
  ["pm_card_threeDSecure2Required", quirky("3220")],
  ["pm_card_threeDSecureRequiredChargeDeclined", quirky("1629")],
  ["pm_card_createDispute", quirky("0259")],
  ["pm_card_pendingRefund", quirky("7726")],
  ["pm_card_refundFail", quirky("5126")],
]);
