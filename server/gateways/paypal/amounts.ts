import type { Money } from "@paypal/paypal-server-sdk";
import { currencyDigits, formatMoney, parseAmount, toDecimal } from "../../domain/money";

const WITH_DECIMALS = new Set(
  "AUD BRL CAD CHF CNY CZK DKK EUR GBP HKD ILS MXN MYR NOK NZD PHP PLN SEK SGD THB USD".split(" "),
);
// ISO 4217 gives HUF and TWD two decimals, which PayPal does not take.
const WITHOUT_DECIMALS = new Set(["HUF", "JPY", "TWD"]);

/** The largest amount up to this one that PayPal can express. */
export function roundDown(amount: number, currency: string): number {
  const step = WITHOUT_DECIMALS.has(currency) ? 10 ** currencyDigits(currency) : 1;
  return amount - (amount % step);
}

/** Why PayPal cannot move exactly this amount, or null if it can. */
export function amountProblem(amount: number, currency: string): string | null {
  if (!WITH_DECIMALS.has(currency) && !WITHOUT_DECIMALS.has(currency))
    return `PayPal does not take ${currency}.`;
  if (roundDown(amount, currency) === amount) return null;
  return `PayPal takes ${currency} in whole units only, so not ${formatMoney(amount, currency)}.`;
}

/** For an amount without an `amountProblem`. */
export function toMoney(amount: number, currency: string): Money {
  const decimal = toDecimal(amount, currency);
  const value = WITHOUT_DECIMALS.has(currency) ? decimal.replace(/\.0+$/, "") : decimal;
  return { currencyCode: currency, value };
}

/** Drops the sign, which transaction search puts on money going out. Throws for a non-amount. */
export function fromMoney(money: Money | undefined): { amount: number; currency: string } {
  const amount = money ? parseAmount(money.value.replace(/^-/, ""), money.currencyCode) : null;
  if (!money || amount === null) throw new Error("PayPal's answer has no readable amount.");
  return { amount, currency: money.currencyCode };
}
