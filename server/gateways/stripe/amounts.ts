import { currencyDigits, formatMoney } from "../../domain/money";

// Where Stripe's number of decimals is not ISO 4217's.
const STRIPE_DIGITS: Record<string, number> = { ISK: 2, UGX: 2, MGA: 0, IQD: 2, LYD: 2 };

function shift(amount: number, digits: number): number {
  return digits < 0 ? amount / 10 ** -digits : amount * 10 ** digits;
}

function extraDigits(currency: string): number {
  return (STRIPE_DIGITS[currency] ?? currencyDigits(currency)) - currencyDigits(currency);
}

/** Why Stripe cannot move exactly this amount, or null if it can. */
export function amountProblem(amount: number, currency: string): string | null {
  // Stripe counts some currencies in thousandths, but moves only whole hundredths of them.
  const step = currencyDigits(currency) + extraDigits(currency) === 3 ? 10 : 1;
  if (shift(amount, extraDigits(currency)) % step === 0) return null;
  return `${formatMoney(amount, currency)} has more decimals than Stripe can move.`;
}

/** For an amount without an `amountProblem`. It is never rounded, as a charge must equal its invoice. */
export function toStripeAmount(amount: number, currency: string): number {
  return shift(amount, extraDigits(currency));
}

export function fromStripeAmount(amount: number, currency: string): number {
  return shift(amount, -extraDigits(currency.toUpperCase()));
}
