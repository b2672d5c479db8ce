import { asc } from "drizzle-orm";
import { afterEach, expect, test, vi } from "vitest";
import { accounts } from "../../../db/schema/accounts";
import { invoices } from "../../../db/schema/invoices";
import { runJobs } from "../../../test/support/jobs";
import { findViewer, landingPath } from "../../auth/access";
import { signInWithPassword } from "../../auth/sign-in";
import { readAccount } from "../../billing/with-account";
import { db } from "../../platform/database";
import { connectProviders } from "../../startup/connect-providers";
import { listCharges } from "../controls";
import { demoCredentials } from "./credentials";
import * as progress from "./progress";
import { seedDemoAccounts } from "./seed";

connectProviders();

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const demos = () => db().select().from(accounts).orderBy(asc(accounts.seq));
const demo = async (key) => (await demos()).find(({ externalId }) => externalId === `demo-${key}`);
const taken = async (key) => (await listCharges((await demo(key)).id)).reverse();

test.each([
  ["PERSEAT_MODE", "live"],
  ["PERSEAT_DEMO", "off"],
  ["STRIPE_SECRET_KEY", "sk_test_madeup"],
])("with %s=%s there is no demo to add or to sign in to", async (name, value) => {
  vi.stubEnv(name, value);
  await seedDemoAccounts();
  expect(await demos()).toEqual([]);
  await expect(demoCredentials("staff")).rejects.toMatchObject({ code: "not_found" });
});

test("each demo is added once, though a start crashes after a purchase and two follow at once", async () => {
  const save = progress.saveProgress;
  const crash = new AbortController();
  vi.spyOn(progress, "saveProgress").mockImplementation(async (value) => {
    if (value.steps.monthly === 3) return crash.abort();
    await save(value);
  });
  await seedDemoAccounts(crash.signal);
  vi.restoreAllMocks();
  expect(await taken("monthly")).toHaveLength(1);
  expect(await progress.readProgress()).toMatchObject({ steps: { monthly: 2 } });

  await Promise.all([seedDemoAccounts(), seedDemoAccounts()]);
  expect(await runJobs()).toEqual([]);
  const invoiceCount = await db().$count(invoices);
  await seedDemoAccounts();

  expect(await db().$count(invoices)).toBe(invoiceCount);
  expect((await progress.readProgress()).finished).toHaveLength(8);
  expect((await demos()).map(({ externalId, status }) => [externalId, status])).toEqual([
    ["demo-new", "new"],
    ["demo-grace", "past_due"],
    ["demo-suspended", "suspended"],
    ["demo-paused", "paused"],
    ["demo-annual", "active"],
    ["demo-monthly", "active"],
  ]);

  // 5 × 12.00 + 2 × 20.00 with 4% tax. Later there are 8 seats: 136.00 with tax is 141.44.
  const monthly = await taken("monthly");
  expect(monthly.map(({ last4 }) => last4).join()).toBe("4242,4242,4444,4242,4242,4242");
  expect([monthly[0].amount, monthly[1].amount, monthly[5].amount]).toEqual([10400, 10400, 14144]);
  const { subscription, methods } = await readAccount((await demo("monthly")).id);
  expect(methods.map(({ brand }) => brand)).toEqual(["visa", "mastercard", "paypal"]);
  expect(subscription.items.find(({ product }) => product === "meetings")).toMatchObject({
    paid: 8,
    next: 6,
  });
}, 120_000);

test("the demo member lands in the monthly account, and the demo staff in the console", async () => {
  await seedDemoAccounts();
  const landing = async (key) =>
    landingPath(await findViewer(await signInWithPassword(await demoCredentials(key), "test")));
  expect(await landing("member")).toBe(`/accounts/${(await demo("monthly")).id}`);
  expect(await landing("staff")).toBe("/staff");
}, 120_000);
