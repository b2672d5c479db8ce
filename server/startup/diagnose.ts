import { PROVIDERS, type Provider } from "../domain/types";
import { gatewayFor } from "../gateways/registry";
import { closeMailer, verifySmtp } from "../mail/transport";
import { sqlClient } from "../platform/database";
import { settings } from "../platform/settings";
import {
  checkCatalogCoversSubscriptions,
  checkMode,
  checkServer,
  isMigrated,
} from "./check-database";
import { settingFaults } from "./check-settings";
import { connectProviders } from "./connect-providers";
import { withDatabase } from "./installation";

type Result = { level: "ok" | "warn" | "FAIL"; detail: string };
export type Finding = Result & { subject: string };

const PROVIDER_NAMES: Record<Provider, string> = { stripe: "Stripe", paypal: "PayPal" };

const ok = (detail: string): Result => ({ level: "ok", detail });

/** Reports each finding as it is made. It neither migrates nor decides the database's mode. */
export async function diagnose(report: (finding: Finding) => void): Promise<void> {
  const faults = settingFaults();
  for (const detail of faults) report({ subject: "Settings", level: "FAIL", detail });
  if (faults.length > 0) return;
  report({ subject: "Settings", ...ok(`Complete for ${settings().mode} mode.`) });

  const examine = async (subject: string, check: () => Promise<Result | void>): Promise<void> => {
    const result = await check().catch((error: Error): Result => ({
      level: "FAIL",
      detail: error.message,
    }));
    if (result) report({ subject, ...result });
  };
  const withKeys = PROVIDERS.filter((provider) => settings()[provider]);

  await examine("Database", () =>
    withDatabase(async () => {
      report({ subject: "Database", ...(await examineDatabase()) });
      for (const provider of withKeys)
        await examine(`${PROVIDER_NAMES[provider]} webhooks`, () => examineWebhooks(provider));
    }),
  );
  await examine("Mail", examineMail);
  connectProviders({ rateLimited: false });
  for (const provider of PROVIDERS)
    await examine(`${PROVIDER_NAMES[provider]} keys`, () => examineKeys(provider));
}

async function examineDatabase(): Promise<Result> {
  const version = await checkServer();
  await checkMode();
  if (!(await isMigrated()))
    return ok(`Postgres ${version}, empty. The first start makes the tables.`);
  await checkCatalogCoversSubscriptions();
  return ok(`Postgres ${version}.`);
}

async function examineMail(): Promise<Result> {
  const { smtpUrl } = settings();
  if (!smtpUrl) return ok("SMTP_URL is not set, so emails stay in the sandbox's mailbox.");
  await verifySmtp().finally(closeMailer);
  return ok(`${new URL(smtpUrl).host} accepts the connection.`);
}

async function examineKeys(provider: Provider): Promise<Result> {
  const { mode, [provider]: keys } = settings();
  if (!keys) return ok(`Not set, so it is ${mode === "live" ? "not offered" : "simulated"}.`);
  const access = await (await gatewayFor(provider)).checkAccess();
  return access.kind === "ok" ? ok("Accepted.") : { level: "FAIL", detail: access.detail };
}

/** Only verified events are stored, so they are the proof that the secret and the address work. */
export async function examineWebhooks(provider: Provider): Promise<Result> {
  const endpoint = `${settings().publicUrl}/api/webhooks/${provider}`;
  const unproven: Result = {
    level: "warn",
    detail: `Unproven until an event arrives at ${endpoint}.`,
  };
  if (!(await isMigrated())) return unproven;
  const [{ event, missed }] = await sqlClient()<[{ event: string | null; missed: boolean }]>`
    with latest as (select max(received_at) as at from provider_events where provider = ${provider})
    select to_char(at, 'YYYY-MM-DD HH24:MI') as event, exists (
      select from payments
      where provider = ${provider} and status = 'succeeded' and settled_at < now() - interval '1 hour'
        and (at is null or created_at > at)
    ) as missed from latest`;
  if (missed) {
    const name = provider === "stripe" ? "STRIPE_WEBHOOK_SECRET" : "PAYPAL_WEBHOOK_ID";
    const detail = `Payments succeeded, but no verified event followed. Check ${name} and ${endpoint}.`;
    return { level: "FAIL", detail };
  }
  return event ? ok(`The last verified event arrived at ${event} UTC.`) : unproven;
}
