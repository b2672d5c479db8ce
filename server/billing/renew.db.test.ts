import { eq } from "drizzle-orm";
import { afterEach, expect, test, vi } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { invoices } from "../../db/schema/invoices";
import { subscriptions } from "../../db/schema/subscriptions";
import { MASTERCARD, NEW_YORK, subscribedAccount, VENDOR } from "../../test/support/accounts";
import { runJobs } from "../../test/support/jobs";
import { parseCatalog } from "../domain/catalog";
import { updateAccount } from "../operations/accounts/update-account";
import { replaceCatalog } from "../platform/catalog";
import { db } from "../platform/database";
import { nextPayment } from "../views/next-payment";
import { runDueAccounts } from "./run-due-accounts";

const setRealTime = (instant) => vi.useFakeTimers({ toFake: ["Date"], now: new Date(instant) });
const amounts = async (account) => (await account.charges()).map(({ amount }) => amount);

afterEach(async () => {
  vi.useRealTimers();
  replaceCatalog();
  // Accounts on real time would otherwise come due in later tests.
  await db().update(accounts).set({ nextDueAt: null });
});

test("renews at the instant of purchase a month on, and not a second earlier", async () => {
  const account = await subscribedAccount();
  await account.moveTo("2026-10-02T09:59:59Z");
  expect(await amounts(account)).toEqual([3600]);

  await account.moveTo("2026-10-02T10:00:00Z");
  expect(await amounts(account)).toEqual([3600, 3600]);
  expect((await account.invoices())[1]).toMatchObject({
    type: "renewal",
    status: "paid",
    paidWith: "Visa ending in 4242",
    periodStart: new Date("2026-10-02T10:00:00Z"),
    periodEnd: new Date("2026-11-02T10:00:00Z"),
  });
  expect(
    (await account.emails()).map(({ message, createdAt }) => [
      message.kind,
      createdAt.toISOString(),
    ]),
  ).toEqual([
    ["order_confirmation", "2026-09-02T10:00:00.000Z"],
    ["advance_notice", "2026-09-25T10:00:00.000Z"],
    ["payment_receipt", "2026-10-02T10:00:00.000Z"],
  ]);
});

test("a purchase on the 31st renews on each month's last day without drifting", async () => {
  const account = await subscribedAccount({ at: "2027-01-31T23:30:00Z" });
  await account.moveTo("2027-05-01T00:00:00Z");
  expect(
    (await account.invoices()).map(({ issuedAt }) => issuedAt.toISOString().slice(0, 16)),
  ).toEqual(["2027-01-31T23:30", "2027-02-28T23:30", "2027-03-31T23:30", "2027-04-30T23:30"]);
});

test("a subscription keeps its name and prices when the catalog changes", async () => {
  const account = await subscribedAccount();
  replaceCatalog(parseCatalog({ products: { meetings: { name: "Calls", monthly: 99 } } }));
  await account.moveTo("2026-10-02T10:00:00Z");
  expect((await account.invoices())[1].lines).toMatchObject([
    { description: "Scheduled meetings, monthly", amount: 3600 },
  ]);
});

test("edited business details reach later invoices only, and the database refuses to edit one", async () => {
  const account = await subscribedAccount();
  await updateAccount(account.id, { business: NEW_YORK, buyerDetails: "PO 7" }, VENDOR);
  await account.moveTo("2026-10-02T10:00:00Z");
  const [purchase, renewal] = await account.invoices();
  expect(purchase).toMatchObject({ total: 3600, buyer: { details: null } });
  expect(renewal).toMatchObject({ tax: 144, total: 3744, buyer: { details: "PO 7" } });
  await expect(
    db().update(invoices).set({ lines: [] }).where(eq(invoices.id, renewal.id)),
  ).rejects.toMatchObject({ cause: { message: "An issued invoice cannot be edited or deleted" } });
});

test("amounts too small to charge pile up until one invoice can take them", async () => {
  const account = await subscribedAccount({
    seats: { meetings: 1 },
    prices: { meetings: { monthly: 20 } },
  });
  expect(await account.read()).toMatchObject({
    account: { status: "active" },
    methods: [{ isPrimary: true }],
  });
  expect(nextPayment(await account.read())).toMatchObject({
    date: "2026-11-02T10:00:00.000Z",
    total: 60,
  });

  await account.moveTo("2026-11-02T10:00:00Z");
  expect(await amounts(account)).toEqual([60]);
  expect(await account.invoices()).toMatchObject([{ type: "renewal", total: 60 }]);
});

test("a zero invoice is paid as issued", async () => {
  const account = await subscribedAccount({ prices: { meetings: { monthly: 0 } } });
  await account.moveTo("2026-10-02T10:00:00Z");
  expect(await account.invoices()).toMatchObject([
    { total: 0, status: "paid" },
    { total: 0, status: "paid" },
  ]);
  expect(await account.charges()).toEqual([]);
});

test("six workers on one due subscription make one invoice, one charge and one receipt", async () => {
  setRealTime("2026-09-10T08:00:00Z");
  const account = await subscribedAccount({ at: null });
  setRealTime("2026-10-10T08:00:00Z");
  await Promise.all(Array.from({ length: 6 }, () => runDueAccounts().then(() => runJobs())));

  expect(await account.invoices()).toHaveLength(2);
  expect(await amounts(account)).toEqual([3600, 3600]);
  expect(await account.emails("payment_receipt")).toHaveLength(1);
});

test("after downtime each missed renewal is issued once, on its own dates, with no stale notice", async () => {
  setRealTime("2026-09-10T08:00:00Z");
  const account = await subscribedAccount({ at: null });
  setRealTime("2026-11-12T00:00:00Z");
  await runDueAccounts();
  await runJobs();

  const periods = (await account.invoices()).map(({ periodStart, status }) => [
    periodStart.toISOString(),
    status,
  ]);
  expect(periods).toEqual([
    ["2026-09-10T08:00:00.000Z", "paid"],
    ["2026-10-10T08:00:00.000Z", "paid"],
    ["2026-11-10T08:00:00.000Z", "paid"],
  ]);
  expect((await account.read()).subscription.periodEnd).toEqual(new Date("2026-12-10T08:00:00Z"));
  expect(await account.emails("advance_notice")).toEqual([]);
});

test("downtime costs no customer their last warning", async () => {
  setRealTime("2026-09-10T08:00:00Z");
  const account = await subscribedAccount({ at: null });
  await account.setBehavior("decline");
  const work = async (instant) => {
    setRealTime(instant);
    await runDueAccounts();
    await runJobs();
    return account.status();
  };

  expect(await work("2026-10-12T08:00:00Z")).toBe("past_due");
  expect(await work("2026-11-20T08:00:00Z")).toBe("suspended");
  expect((await account.emails("final_warning"))[0].message.lapseAt).toBe(
    "2026-11-23T08:00:00.000Z",
  );
  expect(await work("2026-11-23T07:59:59Z")).toBe("suspended");
  expect(await work("2026-11-23T08:00:00Z")).toBe("lapsed");
});

test("one broken account does not hold up its batch, and uses no invoice number", async () => {
  setRealTime("2026-09-10T08:00:00Z");
  const broken = await subscribedAccount({ at: null });
  const sound = await subscribedAccount({ at: null, paymentMethod: MASTERCARD });
  await db()
    .update(subscriptions)
    .set({ monthsBilled: -5 })
    .where(eq(subscriptions.accountId, broken.id));
  setRealTime("2026-10-10T08:00:00Z");
  expect(await runDueAccounts()).toBe(2);
  expect(await runDueAccounts()).toBe(0);

  const [purchase, renewal] = (await sound.invoices()).map(({ number }) => Number(number.slice(4)));
  expect(renewal).toBe(purchase + 1);
  const [{ timelineError }] = await db().select().from(accounts).where(eq(accounts.id, broken.id));
  expect(timelineError).toContain("subscriptions_period");
});
