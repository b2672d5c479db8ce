const HIDDEN = "[redacted]";

const SECRET_SETTINGS = [
  "PERSEAT_SECRET",
  "PERSEAT_API_KEY",
  "STRIPE_SECRET_KEY",
  "STRIPE_WEBHOOK_SECRET",
  "PAYPAL_CLIENT_SECRET",
  "OIDC_CLIENT_SECRET",
];

/** Hiding a shorter value would blank out ordinary words. */
const SHORTEST_SECRET = 8;

// In each, the first group stays and the rest of the match goes.
const SECRET_SHAPES = [
  /("\w*(?:password|passwordHash|secret|secretKey|token|apiKey|authorization|cookie)":")(?:[^"\\]|\\.)*/gi,
  /(:\/\/[^\s:/"\\]*:)[^\s/"\\]+(?=@)/g,
  /(\bBearer )[\w.~+/=-]+/g,
  /(\b(?:[sr]k_(?:live|test)|whsec)_|_secret_)[\w+/=-]+/g,
  /([?&]token=)[\w%.-]+/g,
  // Drizzle puts a failed query's values in its message.
  /(\\nparams: )(?:(?!\\n {4}at )(?:[^"\\]|\\.))*/g,
];

/** Takes one line of JSON, and returns it as valid JSON without secrets. */
export function redact(line: string): string {
  let clean = line;
  for (const shape of SECRET_SHAPES) clean = clean.replace(shape, `$1${HIDDEN}`);
  for (const name of SECRET_SETTINGS) {
    const value = process.env[name]?.trim() ?? "";
    if (value.length >= SHORTEST_SECRET)
      clean = clean.replaceAll(JSON.stringify(value).slice(1, -1), HIDDEN);
  }
  return clean;
}
