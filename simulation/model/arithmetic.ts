// The model imports nothing from Perseat, so that a mistake there cannot repeat itself here.
// Instants are milliseconds since 1970, and amounts are cents.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function addUp(amounts: number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

/** `part` out of `whole` of an amount, with half a cent going up. */
export function share(amount: number, part: number, whole: number): number {
  const remainder = (amount * part) % whole;
  return (amount * part - remainder) / whole + (remainder * 2 >= whole ? 1 : 0);
}

export function monthStart(instant: number, monthsLater = 0): number {
  const date = new Date(instant);
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + monthsLater);
}

/** The same day and time some months on, stepping back while that day is in the month after. */
export function monthsAfter(anchor: number, months: number): number {
  let instant = monthStart(anchor, months) + (anchor - monthStart(anchor));
  while (instant >= monthStart(anchor, months + 1)) instant -= DAY;
  return instant;
}
