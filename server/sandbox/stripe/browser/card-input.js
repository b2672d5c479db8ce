// Reads what is typed into each card field: how to show it, and what is wrong with it.
// An `invalid` problem is shown at once, an `incomplete` one only when the form is sent.

const BRANDS = [
  { brand: "visa", prefix: /^4/, groups: [4, 4, 4, 4] },
  { brand: "mastercard", prefix: /^(5[1-5]|2[2-7])/, groups: [4, 4, 4, 4] },
  { brand: "amex", prefix: /^3[47]/, groups: [4, 6, 5] },
  { brand: "discover", prefix: /^(6011|64[4-9]|65)/, groups: [4, 4, 4, 4] },
  { brand: "jcb", prefix: /^35/, groups: [4, 4, 4, 4] },
  { brand: "diners", prefix: /^36/, groups: [4, 6, 4] },
  { brand: "diners", prefix: /^3[089]/, groups: [4, 4, 4, 4] },
  { brand: "unionpay", prefix: /^(62|81)/, groups: [4, 4, 4, 4] },
];
const UNKNOWN_BRAND = { brand: "unknown", groups: [4, 4, 4, 4] };

const MESSAGES = {
  incomplete_number: "Your card number is incomplete.",
  invalid_number: "Your card number is invalid.",
  incomplete_expiry: "Your card’s expiry date is incomplete.",
  invalid_expiry_month: "Your card’s expiry month is invalid.",
  invalid_expiry_past: "Your card’s expiry date is in the past.",
  incomplete_cvc: "Your card’s security code is incomplete.",
};

function problem(code) {
  return { type: "validation_error", code, message: MESSAGES[code] };
}

function digitsOf(typed) {
  return typed.normalize("NFKC").replace(/\D/g, "");
}

function passesLuhn(digits) {
  const weighted = [...digits].reverse().map((digit, place) => digit * (place % 2 ? 2 : 1));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

export function readNumber(typed) {
  const all = digitsOf(typed);
  const { brand, groups } = BRANDS.find(({ prefix }) => prefix.test(all)) ?? UNKNOWN_BRAND;
  let length = 0;
  const parts = groups.map((size) => all.slice(length, (length += size)));
  const digits = parts.join("");
  const read = { text: parts.join(" ").trim(), brand, digits };
  if (digits.length < length) return { ...read, error: problem("incomplete_number") };
  if (brand === "unknown" || !passesLuhn(digits))
    return { ...read, error: problem("invalid_number") };
  return read;
}

export function readExpiry(typed, now = new Date()) {
  // "4" and "1/" can only mean April and January, and autofill may give a year of four digits.
  const padded = digitsOf(typed.replace(/^\s*([2-9]|1\s*\/)/, "0$1"));
  const digits = padded.replace(/^(\d\d)20(\d\d)$/, "$1$2").slice(0, 4);
  const text = digits.length > 2 ? `${digits.slice(0, 2)} / ${digits.slice(2)}` : digits;
  const month = Number(digits.slice(0, 2));
  const year = 2000 + Number(digits.slice(2));
  if (digits.length >= 2 && (month < 1 || month > 12))
    return { text, error: problem("invalid_expiry_month") };
  if (digits.length < 4) return { text, error: problem("incomplete_expiry") };
  if (Date.UTC(year, month) <= now) return { text, error: problem("invalid_expiry_past") };
  return { text, month, year };
}

export function readCvc(typed) {
  const text = digitsOf(typed).slice(0, 4);
  return text.length < 3 ? { text, error: problem("incomplete_cvc") } : { text };
}
