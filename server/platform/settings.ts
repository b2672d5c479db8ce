import path from "node:path";

/** Requests a second, from all processes together. */
export type RateLimit = { total: number; perEndpoint: number };

export type Settings = {
  mode: "sandbox" | "live";
  port: number;
  host: string;
  /** Where people reach this installation, without a trailing slash. */
  publicUrl: string;
  /** Set by the launcher for embedded Postgres, before anything connects. */
  databaseUrl: string | null;
  dataDir: string;
  configFile: string | null;
  /** Signs sessions. The launcher generates one for the sandbox. */
  secret: string | null;
  apiKey: string | null;
  smtpUrl: string | null;
  mailFrom: string | null;
  publicSignUp: boolean;
  /** Whether a sandbox gets demo accounts. */
  demo: boolean;
  allowPrivateWebhooks: boolean;
  stripe: {
    secretKey: string;
    publishableKey: string;
    webhookSecret: string;
    rateLimit: RateLimit;
  } | null;
  paypal: {
    clientId: string;
    clientSecret: string;
    webhookId: string;
    partnerAttributionId: string | null;
    rateLimit: RateLimit;
  } | null;
  oidc: { issuer: string; clientId: string; clientSecret: string; name: string } | null;
};

/** An empty variable counts as not set, and spaces left by pasting do not count. */
export function setting(name: string): string | null {
  return process.env[name]?.trim() || null;
}

function choice(name: string): string | undefined {
  return setting(name)?.toLowerCase();
}

/** Reads the environment as it is now. Start-up has already refused values that make no sense. */
export function settings(): Settings {
  const port = Number(setting("PORT") ?? 3000);
  return {
    mode: choice("PERSEAT_MODE") === "live" ? "live" : "sandbox",
    port,
    host: setting("HOST") ?? "127.0.0.1",
    publicUrl: (setting("PERSEAT_URL") ?? `http://localhost:${port}`).replace(/\/$/, ""),
    databaseUrl: setting("DATABASE_URL"),
    dataDir: path.resolve(/* turbopackIgnore: true */ setting("PERSEAT_DATA_DIR") ?? ".perseat"),
    configFile: setting("PERSEAT_CONFIG"),
    secret: setting("PERSEAT_SECRET"),
    apiKey: setting("PERSEAT_API_KEY"),
    smtpUrl: setting("SMTP_URL"),
    mailFrom: setting("MAIL_FROM"),
    publicSignUp: choice("PERSEAT_SIGN_UP") !== "off",
    demo: choice("PERSEAT_DEMO") !== "off",
    allowPrivateWebhooks: choice("PERSEAT_PRIVATE_WEBHOOKS") === "on",
    stripe: stripeSettings(),
    paypal: payPalSettings(),
    oidc: oidcSettings(),
  };
}

function stripeSettings(): Settings["stripe"] {
  const secretKey = setting("STRIPE_SECRET_KEY");
  if (!secretKey) return null;
  return {
    secretKey,
    publishableKey: setting("STRIPE_PUBLISHABLE_KEY") ?? "",
    webhookSecret: setting("STRIPE_WEBHOOK_SECRET") ?? "",
    rateLimit: stripeRateLimit(secretKey.includes("_live_") ? "live" : "test"),
  };
}

/** The defaults are Stripe's published limits. */
export function stripeRateLimit(keys: "live" | "test"): RateLimit {
  return {
    total: Number(setting("STRIPE_RATE_LIMIT") ?? (keys === "live" ? 100 : 25)),
    perEndpoint: Number(setting("STRIPE_ENDPOINT_RATE_LIMIT") ?? 25),
  };
}

function payPalSettings(): Settings["paypal"] {
  const clientId = setting("PAYPAL_CLIENT_ID");
  if (!clientId) return null;
  // PayPal publishes no limit, so the default is a cautious one.
  const total = Number(setting("PAYPAL_RATE_LIMIT") ?? 10);
  return {
    clientId,
    clientSecret: setting("PAYPAL_CLIENT_SECRET") ?? "",
    webhookId: setting("PAYPAL_WEBHOOK_ID") ?? "",
    partnerAttributionId: setting("PAYPAL_PARTNER_ATTRIBUTION_ID"),
    rateLimit: { total, perEndpoint: total },
  };
}

function oidcSettings(): Settings["oidc"] {
  const issuer = setting("OIDC_ISSUER");
  if (!issuer) return null;
  return {
    issuer,
    clientId: setting("OIDC_CLIENT_ID") ?? "",
    clientSecret: setting("OIDC_CLIENT_SECRET") ?? "",
    name: setting("OIDC_NAME") ?? "single sign-on",
  };
}
