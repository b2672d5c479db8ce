import { afterEach, expect, test, vi } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { payments, providerEvents } from "../../db/schema/payments";
import { startMailServer } from "../../test/support/mail-server";
import { db } from "../platform/database";
import { diagnose, examineWebhooks, type Finding } from "./diagnose";
import { freePort } from "./free-port";

async function failures() {
  const findings: Finding[] = [];
  await diagnose((finding) => findings.push(finding));
  expect(findings.map(({ subject }) => subject)).toEqual([
    "Settings",
    "Database",
    "Mail",
    "Stripe keys",
    "PayPal keys",
  ]);
  return findings.filter(({ level }) => level !== "ok");
}

afterEach(() => vi.unstubAllEnvs());

test("a mail server passes while it runs, and fails once it has stopped", async () => {
  const server = await startMailServer();
  vi.stubEnv("SMTP_URL", `smtp://127.0.0.1:${server.port}`);
  expect(await failures().finally(server.stop)).toEqual([]);
  expect(await failures()).toMatchObject([
    { subject: "Mail", detail: expect.stringContaining("ECONNREFUSED") },
  ]);
});

test("a database that cannot be reached does not stop the other checks", async () => {
  vi.stubEnv("DATABASE_URL", `postgres://perseat@127.0.0.1:${await freePort()}/perseat`);
  expect(await failures()).toMatchObject([{ subject: "Database", level: "FAIL" }]);
});

test("a webhook secret is unproven at first, suspect after a silent payment, and proven by an event", async () => {
  expect(await examineWebhooks("stripe")).toMatchObject({ level: "warn" });

  const paidAt = new Date("2024-05-01T10:00Z");
  await db().insert(accounts).values({ id: "acct_1", name: "Acme", createdAt: paidAt });
  await db()
    .insert(payments)
    .values({
      id: "pay_1",
      accountId: "acct_1",
      provider: "stripe",
      status: "succeeded",
      amount: 1200,
      currency: "USD",
      createdAt: paidAt,
      settledAt: paidAt,
      order: {} as never,
      source: {} as never,
    });
  expect(await examineWebhooks("stripe")).toMatchObject({
    level: "FAIL",
    detail: expect.stringContaining("STRIPE_WEBHOOK_SECRET"),
  });

  await db()
    .insert(providerEvents)
    .values({
      provider: "stripe",
      id: "evt_1",
      subject: {},
      receivedAt: new Date("2024-05-01T10:01Z"),
    });
  expect(await examineWebhooks("stripe")).toEqual({
    level: "ok",
    detail: "The last verified event arrived at 2024-05-01 10:01 UTC.",
  });
});
