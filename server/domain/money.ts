// ISO 4217 exponents. Providers differ for a few currencies, and each gateway converts for itself.
const WITHOUT_DECIMALS = new Set(
  "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF".split(" "),
);
const WITH_THREE_DECIMALS = new Set("BHD IQD JOD KWD LYD OMR TND".split(" "));

// The smallest card charge, in the smallest unit. Currencies not listed get 50.
const MINIMUM_CHARGES: Record<string, number> = {
  GBP: 30,
  AED: 200,
  MYR: 200,
  PLN: 200,
  RON: 200,
  DKK: 250,
  NOK: 300,
  SEK: 300,
  HKD: 400,
  MXN: 1000,
  THB: 1000,
  CZK: 1500,
  HUF: 17500,
};

export function currencyDigits(currency: string): number {
  if (WITHOUT_DECIMALS.has(currency)) return 0;
  return WITH_THREE_DECIMALS.has(currency) ? 3 : 2;
}

export function isCurrency(code: string): boolean {
  return Intl.supportedValuesOf("currency").includes(code);
}

export function minimumCharge(currency: string): number {
  return MINIMUM_CHARGES[currency] ?? 50;
}

export function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}

/** amount × numerator ÷ denominator, exactly, with halves rounded away from zero. */
export function scale(amount: number, numerator: number, denominator: number): number {
  const product = BigInt(Math.abs(amount)) * BigInt(numerator);
  const rounded = Number((2n * product + BigInt(denominator)) / (2n * BigInt(denominator)));
  return amount < 0 ? 0 - rounded : rounded;
}

/** A decimal string as an exact fraction: "14.975" is 14975 over 1000. */
export function toFraction(decimal: string): [numerator: number, denominator: number] {
  const [whole = "0", decimals = ""] = decimal.split(".");
  return [Number(whole + decimals), 10 ** decimals.length];
}

export function percentOf(amount: number, percent: string): number {
  const [numerator, denominator] = toFraction(percent);
  return scale(amount, numerator, denominator * 100);
}

/** "8.20" as 820. Null unless it is a plain decimal that the currency can express. */
export function parseAmount(decimal: string, currency: string): number | null {
  const match = /^(\d{1,12})(?:\.(\d+))?$/.exec(decimal);
  if (!match) return null;
  const digits = currencyDigits(currency);
  const decimals = (match[2] ?? "").replace(/0+$/, "");
  return decimals.length > digits ? null : Number(match[1] + decimals.padEnd(digits, "0"));
}

/** 820 as "8.20". */
export function toDecimal(amount: number, currency: string): string {
  const digits = currencyDigits(currency);
  const padded = String(Math.abs(amount)).padStart(digits + 1, "0");
  const unsigned = digits === 0 ? padded : `${padded.slice(0, -digits)}.${padded.slice(-digits)}`;
  return amount < 0 ? `-${unsigned}` : unsigned;
}

/** 123456 as "1,234.56". */
export function formatAmount(amount: number, currency: string): string {
  return toDecimal(amount, currency).replace(/\d+/, (whole) =>
    whole.replace(/\B(?=(\d{3})+$)/g, ","),
  );
}

/** 3600 as "USD 36.00". */
export function formatMoney(amount: number, currency: string): string {
  return `${currency} ${formatAmount(amount, currency)}`;
}
