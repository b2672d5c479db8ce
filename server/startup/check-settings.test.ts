import { writeFileSync } from "node:fs";
import path from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { temporaryFolder } from "../../test/support/perseat-process";
import { LIVE_SETTINGS, SELLER } from "../../test/support/live-settings";
import { replaceCatalog } from "../platform/catalog";
import { settingFaults } from "./check-settings";

function faultsWith(env: Record<string, string>, catalogFile?: object) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  if (catalogFile) {
    const folder = temporaryFolder();
    onTestFinished(folder.remove);
    const file = path.join(folder.path, "catalog.json");
    writeFileSync(file, JSON.stringify(catalogFile));
    vi.stubEnv("PERSEAT_CONFIG", file);
  }
  return settingFaults();
}

const subjects = (faults: string[]) => faults.map((fault) => fault.split(" ")[0]);

afterEach(() => {
  vi.unstubAllEnvs();
  replaceCatalog();
});

test("the sandbox needs no settings", () => {
  expect(faultsWith({ PERSEAT_SECRET: "" })).toEqual([]);
});

test("case and surrounding spaces do not matter in a choice or a number", () => {
  expect(faultsWith({ PERSEAT_MODE: " Sandbox ", PORT: "8080\r", PERSEAT_SIGN_UP: "OFF" })).toEqual(
    [],
  );
});

test.each([
  ["PORT", "http", "PORT must be a number from 1 to 65535."],
  ["PORT", "65536", "PORT must be a number from 1 to 65535."],
  ["PORT", "0", "PORT must be a number from 1 to 65535."],
  ["PERSEAT_MODE", "production", "PERSEAT_MODE must be sandbox or live."],
  ["PERSEAT_SIGN_UP", "false", "PERSEAT_SIGN_UP must be on or off."],
  ["PERSEAT_URL", "billing.example.com", "PERSEAT_URL must be a URL such as https://"],
  ["PERSEAT_URL", "https://example.com/billing", "with no path"],
  ["DATABASE_URL", "mysql://db/billing", "DATABASE_URL must be a URL such as postgres://"],
  ["SMTP_URL", "mail.example.com:587", "SMTP_URL must be a URL such as smtps://"],
  ["MAIL_FROM", "Billing", "MAIL_FROM must be an address"],
  ["LOG_LEVEL", "loud", "LOG_LEVEL must be trace, debug,"],
  ["PERSEAT_CONFIG", "missing.json", "PERSEAT_CONFIG names missing.json, which does not exist."],
])("%s=%s is refused in one line", (name, value, fault) => {
  expect(faultsWith({ [name]: value })).toEqual([expect.stringContaining(fault)]);
});

test("a fault in the catalog names its key", () => {
  expect(faultsWith({}, { sms: { counting: "words" } })).toEqual([
    expect.stringContaining("sms.counting"),
  ]);
});

test("half of a provider's settings names the other half", () => {
  expect(subjects(faultsWith({ PAYPAL_CLIENT_SECRET: "x" }))).toEqual([
    "PAYPAL_CLIENT_ID",
    "PAYPAL_WEBHOOK_ID",
  ]);
});

test("the sandbox refuses live keys, without repeating them", () => {
  const faults = faultsWith({ ...LIVE_SETTINGS, PERSEAT_MODE: "sandbox" });
  expect(subjects(faults)).toEqual(["STRIPE_SECRET_KEY", "STRIPE_PUBLISHABLE_KEY"]);
  expect(faults.join()).not.toContain(LIVE_SETTINGS.STRIPE_SECRET_KEY);
});

test("live mode names everything that is missing at once", () => {
  const faults = faultsWith({ PERSEAT_MODE: "live", PERSEAT_SECRET: "" });
  expect(faults.map((fault) => fault.split(" is ")[0])).toEqual([
    "PERSEAT_SECRET",
    "PERSEAT_URL",
    "SMTP_URL",
    "No payment provider",
    "seller.name",
    "seller.address",
    "seller.supportEmail",
  ]);
});

test("live mode accepts complete settings", () => {
  expect(faultsWith(LIVE_SETTINGS, { seller: SELLER })).toEqual([]);
});

test("live mode refuses test keys and short secrets", () => {
  const weak = { STRIPE_SECRET_KEY: "sk_test_1", PERSEAT_SECRET: "short", PERSEAT_API_KEY: "key" };
  expect(subjects(faultsWith({ ...LIVE_SETTINGS, ...weak }, { seller: SELLER }))).toEqual(
    Object.keys(weak),
  );
});
