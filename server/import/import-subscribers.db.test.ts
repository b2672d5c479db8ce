import { sql } from "drizzle-orm";
import { beforeEach, expect, test } from "vitest";
import { accounts, activity, memberships } from "../../db/schema/accounts";
import { creditEntries } from "../../db/schema/credits";
import { mrrChanges } from "../../db/schema/subscriptions";
import { users } from "../../db/schema/users";
import { fileSaver, subscriberRow, toCsv, toGrid } from "../../test/support/import-files";
import { loadStates } from "../accounts/state";
import { db, sqlClient } from "../platform/database";
import { importSubscribers } from "./import-subscribers";
import { summaryLines } from "./summary";

const save = fileSaver();
const now = new Date("2027-02-10T00:00:00Z");
const fileOf = (...rows) => save(toCsv(toGrid(rows)));
const manyRows = (length) => Array.from({ length }, (_, index) => subscriberRow(index));

async function importOne(changes) {
  const result = await importSubscribers(fileOf(subscriberRow(1, changes)), { now });
  expect(result).toMatchObject({ ok: true });
  const [{ id }] = await db().select().from(accounts);
  return (await loadStates(db(), [id]))[0];
}

beforeEach(() => db().execute(sql`truncate accounts, users cascade`));

test("a row becomes an active account whose books agree", async () => {
  const { account, subscription } = await importOne({
    anchor_at: "2026-01-31T10:00:00Z",
    next_billing_at: "2027-02-28T10:00:00Z",
    seats_engagements: 1,
    sms_credits: 400,
  });

  expect(account).toMatchObject({
    externalId: "id-1",
    status: "active",
    firstPurchaseAt: new Date("2026-01-31T10:00:00Z"),
    negotiatedPrices: {},
    smsCredits: 400,
    mrr: 5600,
    nextDueAt: new Date("2027-02-21T10:00:00Z"),
  });
  expect(subscription).toMatchObject({
    monthsBilled: 13,
    periodStart: new Date("2027-01-31T10:00:00Z"),
    periodEnd: new Date("2027-02-28T10:00:00Z"),
    items: [
      { product: "meetings", paid: 3, next: 3, prices: { monthly: 1200, annual: 12960 } },
      { product: "engagements", paid: 1, next: 1, prices: { monthly: 2000, annual: 21600 } },
    ],
  });
  expect(await db().select().from(memberships)).toMatchObject([
    { role: "admin", advanceNotice: true, payments: true, failures: true, cardExpiry: true },
  ]);
  expect(await db().select().from(creditEntries)).toMatchObject([
    { reason: "import", credits: 400 },
  ]);
  expect(await db().select().from(mrrChanges)).toMatchObject([{ before: 0, after: 5600 }]);
  expect((await db().select().from(activity)).map(({ summary }) => summary)).toEqual([
    "Imported the monthly subscription: 3 seats of Scheduled meetings, 1 seat of Live engagements, next billed on Feb 28, 2027.",
  ]);
});

test("nothing is charged, invoiced, mailed or announced", async () => {
  await importOne({ stripe_customer_id: "cus_1", stripe_payment_method_id: "pm_1" });
  for (const table of ["payments", "invoices", "emails", "graphile_worker.jobs"])
    expect(await db().$count(sql.raw(table))).toBe(0);
});

test("notices that fell due before the import are not sent late", async () => {
  const { account } = await importOne({
    next_billing_at: "2027-02-12",
    stripe_customer_id: "cus_1",
    stripe_payment_method_id: "pm_1",
    card_expiry: "02/2027",
  });
  expect(account.nextDueAt).toEqual(new Date("2027-02-12T00:00:00Z"));
});

test("an account with no stated balance gets the free credits", async () => {
  expect((await importOne({})).account.smsCredits).toBe(25);
  expect(await db().select().from(creditEntries)).toMatchObject([{ reason: "free", credits: 25 }]);
});

test("a date without a time of day takes the anchor's", async () => {
  const { subscription } = await importOne({
    cycle: "annual",
    anchor_at: "2024-02-29T08:15:00Z",
    next_billing_at: "2027-02-28",
  });
  expect(subscription).toMatchObject({
    monthsBilled: 36,
    periodStart: new Date("2026-02-28T08:15:00Z"),
    periodEnd: new Date("2027-02-28T08:15:00Z"),
  });
});

test.each([
  [{ price_meetings: 10 }, { monthly: 1000, annual: 10800 }, 3000],
  [{ price_meetings: 0 }, { monthly: 0, annual: 0 }, 0],
  [{ price_meetings: 100, cycle: "annual" }, { monthly: 1200, annual: 10000 }, 2500],
  [{ price_meetings: 9, price_meetings_annual: 90 }, { monthly: 900, annual: 9000 }, 2700],
])("%j is negotiated as %j", async (changes, prices, mrr) => {
  const { account, subscription } = await importOne(changes);
  expect(account).toMatchObject({ negotiatedPrices: { meetings: prices }, mrr });
  expect(subscription.items[0].prices).toEqual(prices);
});

test.each(["03/2028", "3/28", "2028-03", "Mar-28", "2028-03-01"])(
  "a card that expires %s is primary, and a PayPal agreement beside it is secondary",
  async (expiry) => {
    const { account, methods } = await importOne({
      stripe_customer_id: "cus_1",
      stripe_payment_method_id: "pm_1",
      card_brand: "American Express",
      card_last4: 5,
      card_expiry: expiry,
      paypal_vault_id: "vault2451",
    });
    expect(account.providerCustomers).toEqual({ stripe: "cus_1" });
    expect(methods).toMatchObject([
      { reference: "pm_1", customerReference: "cus_1", isPrimary: true },
      { reference: "vault2451", brand: "paypal", last4: "2451", isPrimary: false },
    ]);
    expect(methods[0]).toMatchObject({ brand: "amex", last4: "0005", expMonth: 3, expYear: 2028 });
  },
);

test("someone who can already sign in stays one user, with their name and password", async () => {
  const email = "known@demo.example";
  await db().insert(users).values({ id: "usr_known", email, name: "Known", passwordHash: "hash" });
  const rows = [1, 2].map((number) => subscriberRow(number, { admin_email: email }));
  await importSubscribers(fileOf(...rows), { now });

  expect(await db().select().from(users)).toMatchObject([{ name: "Known", passwordHash: "hash" }]);
  const member = { userId: "usr_known", name: "Demo Admin" };
  expect(await db().select().from(memberships)).toMatchObject([member, member]);
});

test("a dry run gives the real run's summary and writes nothing", async () => {
  const file = fileOf(
    subscriberRow(1),
    subscriberRow(2, { cycle: "annual", paypal_vault_id: "v" }),
  );
  const dry = await importSubscribers(file, { now, dryRun: true });

  expect(dry.summary).toMatchObject({
    created: 2,
    cycles: { monthly: 1, annual: 1 },
    mrr: 3600 + 3240,
    withoutMethod: 1,
    withoutBusiness: 2,
  });
  expect(await db().$count(accounts)).toBe(0);
  expect(await importSubscribers(file, { now })).toEqual(dry);
});

test("the summary names the columns that were left out", async () => {
  const file = fileOf(subscriberRow(1, { Remarks: "none", "Sales rep": "Demo" }));
  const { summary } = await importSubscribers(file, { now });
  expect(summaryLines(summary)).toContainEqual(["Columns not imported", "Remarks, Sales rep"]);
});

test("a fault in the last row undoes the batches already written", async () => {
  const progress = [];
  const file = fileOf(...manyRows(1200), subscriberRow(9999, { cycle: "daily" }));
  const result = await importSubscribers(file, { now, onProgress: (step) => progress.push(step) });

  expect(progress).toEqual([{ rows: 1000, total: 1201 }]);
  expect(result.faults).toMatchObject([{ row: 1202, column: "cycle" }]);
  expect([await db().$count(accounts), await db().$count(users)]).toEqual([0, 0]);
});

test("the same file again changes nothing, even after its dates have passed", async () => {
  const file = fileOf(...manyRows(2));
  await importSubscribers(file, { now });
  const before = await db().select().from(accounts);

  const again = await importSubscribers(file, { now: new Date("2028-01-01T00:00:00Z") });
  expect(again.summary).toMatchObject({ rows: 2, created: 0, alreadyKnown: 2 });
  expect(await db().select().from(accounts)).toEqual(before);
  expect(await db().$count(activity)).toBe(2);
});

test("a known external id is left alone, and the new rows beside it come in", async () => {
  await importOne({});
  const file = fileOf(subscriberRow(1, { seats_meetings: 9 }), subscriberRow(2));

  const { summary } = await importSubscribers(file, { now });
  expect(summary).toMatchObject({ created: 1, alreadyKnown: 1 });
  expect(await db().select().from(accounts)).toMatchObject([{ mrr: 3600 }, { mrr: 3600 }]);
});

test("two imports at once make each account once", async () => {
  const files = [fileOf(...manyRows(300)), fileOf(...manyRows(300).toReversed())];
  const results = await Promise.all(files.map((file) => importSubscribers(file, { now })));

  expect(results.map(({ summary }) => summary.created).toSorted()).toEqual([0, 300]);
  expect(await db().$count(accounts)).toBe(300);
});

test("an external id that the server takes during the import refuses it whole", async () => {
  let importing;
  await sqlClient().begin(async (server) => {
    await server`insert into accounts (id, external_id, name, created_at) values ('acct_1', 'id-1', 'Demo', now())`;
    importing = importSubscribers(fileOf(...manyRows(2)), { now });
    const waiting = () =>
      db().$count(
        sql`pg_stat_activity`,
        sql`datname = current_database() and wait_event = 'transactionid'`,
      );
    await expect.poll(waiting, { timeout: 20_000 }).toBe(1);
  });

  expect((await importing).faults[0].message).toContain("Run it again");
  expect(await db().$count(accounts)).toBe(1);
});
