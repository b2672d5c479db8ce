import path from "node:path";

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
  allowPrivateWebhooks: boolean;
  stripe: { secretKey: string; publishableKey: string; webhookSecret: string } | null;
  paypal: {
    clientId: string;
    clientSecret: string;
    webhookId: string;
    partnerAttributionId: string | null;
  } | null;
  oidc: { issuer: string; clientId: string; clientSecret: string; name: string } | null;
};

export function settings(): Settings {
  const env = process.env;
  const port = Number(env.PORT || 3000);
  return {
    mode: env.PERSEAT_MODE === "live" ? "live" : "sandbox",
    port,
    host: env.HOST || "127.0.0.1",
    publicUrl: (env.PERSEAT_URL || `http://localhost:${port}`).replace(/\/$/, ""),
    databaseUrl: env.DATABASE_URL || null,
    dataDir: path.resolve(env.PERSEAT_DATA_DIR || ".perseat"),
    configFile: env.PERSEAT_CONFIG || null,
    secret: env.PERSEAT_SECRET || null,
    apiKey: env.PERSEAT_API_KEY || null,
    smtpUrl: env.SMTP_URL || null,
    mailFrom: env.MAIL_FROM || null,
    publicSignUp: env.PERSEAT_SIGN_UP !== "off",
    allowPrivateWebhooks: env.PERSEAT_PRIVATE_WEBHOOKS === "on",
    stripe: env.STRIPE_SECRET_KEY
      ? {
          secretKey: env.STRIPE_SECRET_KEY,
          publishableKey: env.STRIPE_PUBLISHABLE_KEY ?? "",
          webhookSecret: env.STRIPE_WEBHOOK_SECRET ?? "",
        }
      : null,
    paypal: env.PAYPAL_CLIENT_ID
      ? {
          clientId: env.PAYPAL_CLIENT_ID,
          clientSecret: env.PAYPAL_CLIENT_SECRET ?? "",
          webhookId: env.PAYPAL_WEBHOOK_ID ?? "",
          partnerAttributionId: env.PAYPAL_PARTNER_ATTRIBUTION_ID || null,
        }
      : null,
    oidc: env.OIDC_ISSUER
      ? {
          issuer: env.OIDC_ISSUER,
          clientId: env.OIDC_CLIENT_ID ?? "",
          clientSecret: env.OIDC_CLIENT_SECRET ?? "",
          name: env.OIDC_NAME || "single sign-on",
        }
      : null,
  };
}
