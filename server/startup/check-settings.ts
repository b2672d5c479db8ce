import { DEFAULT_CATALOG_FILE } from "../domain/default-catalog";
import { catalog } from "../platform/catalog";
import { LOG_LEVELS } from "../platform/log";
import { setting, settings } from "../platform/settings";
import { SetupError } from "../platform/setup-error";

type Format = { accepts: (value: string) => boolean; expected: string };

function oneOf(...choices: string[]): Format {
  return {
    accepts: (value) => choices.includes(value.toLowerCase()),
    expected: new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices),
  };
}

function urlLike(example: string, protocol: RegExp): Format {
  return {
    accepts: (value) => URL.canParse(value) && protocol.test(value),
    expected: `a URL such as ${example}`,
  };
}

function matching(pattern: RegExp, expected: string): Format {
  return { accepts: (value) => pattern.test(value), expected };
}

const RATE_LIMIT = matching(/^[1-9]\d{0,3}$/, "a number of requests a second, from 1 to 9999");

const FORMATS: Record<string, Format> = {
  PERSEAT_MODE: oneOf("sandbox", "live"),
  PORT: {
    accepts: (value) => /^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= 65535,
    expected: "a number from 1 to 65535",
  },
  PERSEAT_URL: urlLike("https://billing.example.com, with no path", /^https?:\/\/[^/?#@]+\/?$/i),
  DATABASE_URL: urlLike("postgres://user:password@host:5432/perseat", /^postgres(ql)?:\/\//),
  SMTP_URL: urlLike("smtps://user:password@host:465", /^smtps?:\/\/./),
  MAIL_FROM: matching(
    /^([^<>\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/,
    "an address such as Billing <billing@example.com>",
  ),
  PERSEAT_SIGN_UP: oneOf("on", "off"),
  PERSEAT_DEMO: oneOf("on", "off"),
  PERSEAT_PRIVATE_WEBHOOKS: oneOf("on", "off"),
  LOG_LEVEL: oneOf(...LOG_LEVELS),
  STRIPE_SECRET_KEY: matching(/^[sr]k_(live|test)_/, "a key that starts with sk_ or rk_"),
  STRIPE_PUBLISHABLE_KEY: matching(/^pk_(live|test)_/, "a key that starts with pk_"),
  STRIPE_WEBHOOK_SECRET: matching(/^whsec_/, "a secret that starts with whsec_"),
  STRIPE_RATE_LIMIT: RATE_LIMIT,
  STRIPE_ENDPOINT_RATE_LIMIT: RATE_LIMIT,
  PAYPAL_RATE_LIMIT: RATE_LIMIT,
  OIDC_ISSUER: urlLike("https://login.example.com", /^https?:\/\//),
};

/** Settings that are of no use without each other. */
const GROUPS = [
  ["STRIPE_SECRET_KEY", "STRIPE_PUBLISHABLE_KEY", "STRIPE_WEBHOOK_SECRET"],
  ["PAYPAL_CLIENT_ID", "PAYPAL_CLIENT_SECRET", "PAYPAL_WEBHOOK_ID"],
  ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"],
];

const NEEDED_LIVE = {
  PERSEAT_SECRET: "to sign sessions. Make one with: openssl rand -base64 32",
  PERSEAT_URL: "for links in emails, such as https://billing.example.com",
  SMTP_URL: "to send invoices and notices, such as smtps://user:password@host:465",
};

const SHORTEST_LIVE = { PERSEAT_SECRET: 32, PERSEAT_API_KEY: 24 };

export function checkSettings(): void {
  const faults = settingFaults();
  if (faults.length > 0) throw new SetupError(faults.join("\n"));
}

/** One line for each fault. Values are never repeated, as one in the wrong place may be a secret. */
export function settingFaults(): string[] {
  const live = settings().mode === "live";
  return [
    ...formatFaults(),
    ...GROUPS.flatMap(groupFaults),
    ...stripeModeFaults(live),
    ...(live ? liveFaults() : []),
    ...catalogFaults(live),
  ];
}

function formatFaults(): string[] {
  return Object.entries(FORMATS).flatMap(([name, { accepts, expected }]) => {
    const value = setting(name);
    return value === null || accepts(value) ? [] : [`${name} must be ${expected}.`];
  });
}

function groupFaults(names: string[]): string[] {
  const given = names.find(setting);
  if (!given) return [];
  return names
    .filter((name) => !setting(name))
    .map((name) => `${name} is not set, and ${given} needs it.`);
}

function stripeModeFaults(live: boolean): string[] {
  return ["STRIPE_SECRET_KEY", "STRIPE_PUBLISHABLE_KEY"]
    .filter((name) => setting(name)?.startsWith(live ? "_test_" : "_live_", 2))
    .map((name) =>
      live
        ? `${name} is a test key, which takes no real money. Use a live key, or PERSEAT_MODE=sandbox.`
        : `${name} is a live key, which the sandbox refuses. Use a test key, or PERSEAT_MODE=live.`,
    );
}

function liveFaults(): string[] {
  const faults: string[] = [];
  for (const [name, purpose] of Object.entries(NEEDED_LIVE))
    if (!setting(name)) faults.push(`${name} is not set. Live mode needs it ${purpose}`);
  for (const [name, least] of Object.entries(SHORTEST_LIVE))
    if ((setting(name)?.length ?? least) < least)
      faults.push(`${name} must have at least ${least} characters in live mode.`);
  const { stripe, paypal } = settings();
  if (!stripe && !paypal)
    faults.push(
      "No payment provider is set. Live mode needs STRIPE_SECRET_KEY, PAYPAL_CLIENT_ID or both.",
    );
  return faults;
}

function catalogFaults(live: boolean): string[] {
  try {
    const { seller } = catalog();
    return (["name", "address", "supportEmail"] as const)
      .filter((key) => live && seller[key] === DEFAULT_CATALOG_FILE.seller[key])
      .map(
        (key) => `seller.${key} is not set in the catalog file. Live mode needs it for invoices.`,
      );
  } catch (error) {
    return [(error as Error).message];
  }
}
