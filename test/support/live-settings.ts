import { writeFileSync } from "node:fs";
import path from "node:path";

/** Enough for live mode to start. The keys are made up, so a test must not pay with them. */
export const LIVE_SETTINGS = {
  PERSEAT_MODE: "live",
  PERSEAT_SECRET: "a-secret-that-is-long-enough-for-live-mode",
  PERSEAT_URL: "https://billing.vendor.example",
  SMTP_URL: "smtp://127.0.0.1:1",
  STRIPE_SECRET_KEY: "sk_live_madeup",
  STRIPE_PUBLISHABLE_KEY: "pk_live_madeup",
  STRIPE_WEBHOOK_SECRET: "whsec_madeup",
};

export const SELLER = {
  name: "Test Vendor",
  address: "2 Test Road",
  supportEmail: "help@vendor.example",
};

/** The settings above, with a catalog file in `folder` that names the seller. */
export function liveEnvironment(folder: string): Record<string, string> {
  const file = path.join(folder, "live-catalog.json");
  writeFileSync(file, JSON.stringify({ seller: SELLER }));
  return { ...LIVE_SETTINGS, PERSEAT_CONFIG: file };
}
