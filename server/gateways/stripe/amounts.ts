import { currencyDigits, formatMoney } from "../../domain/money";

// Where Stripe's number of decimals is not ISO 4217's.
const STRIPE_DIGITS: Record<string, number> = { ISK: 2, UGX: 2, MGA: 0, IQD: 2, LYD: 2 };

function shift(amount: number, digits: number): number {
  return digits < 0 ? amount / 10 ** -digits : amount * 10 ** digits;
}

function extraDigits(currency: string): number {
  return (STRIPE_DIGITS[currency] ?? currencyDigits(currency)) - currencyDigits(currency);
}

/** Throws rather than rounds, since a charge must equal its invoice. */
export function toStripeAmount(amount: number, currency: string): number {
  const converted = shift(amount, extraDigits(currency));
  // Stripe counts some currencies in thousandths, but moves only whole hundredths of them.
  const step = currencyDigits(currency) + extraDigits(currency) === 3 ? 10 : 1;
  if (converted % step === 0) return converted;
  throw new RangeError(`${formatMoney(amount, currency)} has more decimals than Stripe can move`);
}

export function fromStripeAmount(amount: number, currency: string): number {
  return shift(amount, -extraDigits(currency.toUpperCase()));
}
