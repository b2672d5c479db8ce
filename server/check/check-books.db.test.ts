import { beforeAll, expect, test } from "vitest";
import { NEW_YORK, PAYPAL, STAFF, subscribedAccount, VENDOR } from "../../test/support/accounts";
import { runPerseat } from "../../test/support/perseat-process";
import { deleteAccount } from "../operations/accounts/delete-account";
import { refundInvoice } from "../operations/invoices/refund-invoice";
import { assignSeat } from "../operations/seats/assign-seat";
import { markInvoicePaid } from "../operations/staff/mark-invoice-paid";
import { changeSeats } from "../operations/subscription/change-seats";
import { purchaseSubscription } from "../operations/subscription/purchase-subscription";
import { refundRenewal } from "../operations/subscription/refund-renewal";
import { databaseUrl, sqlClient } from "../platform/database";
import { checkBooks } from "./check-books";
import { readLastCheck, runCheckIfDue } from "./daily-check";
import { reconcile } from "./reconcile";

const TABLES = [
  "accounts",
  "subscriptions",
  "seat_assignments",
  "invoices",
  "invoice_counters",
  "payments",
  "refunds",
  "collections",
  "payment_methods",
  "collected_payments",
];

let account;

/** Books with most of what can happen in them. The first account's invoices are numbers 1 to 3. */
beforeAll(async () => {
  account = await subscribedAccount({ business: NEW_YORK });
  await assignSeat(account.id, { userId: account.adminId, product: "meetings" }, VENDOR);
  await account.moveTo("2026-09-15T00:00:00Z");
  await changeSeats(account.id, { seats: { meetings: 4 } }, VENDOR);
  await account.moveTo("2026-11-02T10:00:00Z");
  await refundInvoice({ invoiceId: (await account.invoices())[0].id, amount: 1000 }, STAFF);

  const restarted = await subscribedAccount({ paymentMethod: PAYPAL });
  await restarted.moveTo("2026-10-05T00:00:00Z");
  await refundRenewal(restarted.id, {}, VENDOR);
  await purchaseSubscription(restarted.id, { cycle: "monthly", seats: { meetings: 1 } }, VENDOR);
  await restarted.setBehavior("decline");
  await restarted.moveTo("2026-11-06T00:00:00Z");
  await markInvoicePaid(
    { invoiceId: (await restarted.invoices()).at(-1).id, paidWith: "Bank transfer" },
    STAFF,
  );
  await restarted.moveTo("2026-12-06T00:00:00Z");

  const cheap = await subscribedAccount({
    seats: { meetings: 1 },
    prices: { meetings: { monthly: 20 } },
  });
  await cheap.moveTo("2027-03-03T00:00:00Z");
  const deleted = await subscribedAccount();
  await sqlClient()`
    insert into collected_payments (id, account_id, reference, event_type, kind, amount, currency, fee, occurred_at)
    values ('col_1', ${deleted.id}, 'one', 'Demo', 'scheduling', 10000, 'USD', 100, '2026-09-02T10:00:00Z')`;
  await deleteAccount(deleted.id, {}, VENDOR);

  for (const table of TABLES)
    await sqlClient().unsafe(`create table sound_${table} as table ${table}`);
});

/** Goes around the triggers and foreign keys, as a person with psql could, and puts everything back afterwards. */
async function corrupted(statement, look) {
  const unguarded = (script) =>
    sqlClient().begin((tx) => tx.unsafe(`set local session_replication_role = replica; ${script}`));
  await unguarded(statement.replaceAll("$ACCOUNT", `'${account.id}'`));
  try {
    return await look();
  } finally {
    await unguarded(
      TABLES.map(
        (table) =>
          `delete from ${table}; insert into ${table} overriding system value table sound_${table}`,
      ).join(";"),
    );
  }
}

test("sound books have no faults, and agree with the providers", async () => {
  expect([...(await checkBooks()), ...(await reconcile(9999))]).toEqual([]);
});

test.each([
  [
    "totals",
    "has lines of 1,",
    `update invoices set lines = jsonb_set(lines, '{0,amount}', '1') where number = 'INV-000001'`,
  ],
  [
    "totals",
    "tax of 143",
    `update invoices set tax = 143, total = 3743 where number = 'INV-000001'`,
  ],
  [
    "numbers",
    "INV numbers jump from 1 to 3",
    `update invoices set number = 'INV-000099' where number = 'INV-000002'`,
  ],
  ["numbers", "CN numbers jump", `update invoice_counters set last = last + 1 where series = 'CN'`],
  [
    "periods",
    "INV-000002 starts at",
    `update invoices set period_end = period_end + interval '1 day' where number = 'INV-000001'`,
  ],
  ["periods", "INV-000003 starts at", `delete from invoices where number = 'INV-000002'`],
  [
    "periods",
    "do not bear out",
    `update subscriptions set months_billed = 4, period_end = '2027-01-02T10:00:00Z' where account_id = $ACCOUNT`,
  ],
  ["payments", "was paid 1 USD", `update payments set amount = 1 where account_id = $ACCOUNT`],
  ["payments", "was paid nothing", `update invoices set paid_by_other_means = false`],
  [
    "payments",
    "neither paid an invoice nor went back",
    `update payments set status = 'failed' where account_id = $ACCOUNT`,
  ],
  ["payments", "nothing is being collected", `delete from collections`],
  [
    "refunds",
    "its refunds come to 1000",
    `update invoices set amount_refunded = 999 where number = 'INV-000001'`,
  ],
  ["refunds", "its refund is missing", `delete from refunds`],
  ["credits", "the entries come to 25", `update accounts set sms_credits = 26 where id = $ACCOUNT`],
  ["fees", "its payments had 99", `update collected_payments set fee = 99`],
  [
    "seats",
    "1 meetings seats are assigned, and 0",
    `update subscriptions set items = jsonb_set(items, '{0,paid}', '0') where account_id = $ACCOUNT`,
  ],
  [
    "statuses",
    "is paused, with a subscription",
    `update accounts set status = 'paused' where id = $ACCOUNT`,
  ],
  ["statuses", "is primary", `update payment_methods set is_primary = false`],
  [
    "overdue",
    "Is a worker running?",
    `update accounts set test_clock = null, next_due_at = now() - interval '1 hour' where id = $ACCOUNT`,
  ],
  ["overdue", "Nothing is scheduled", `update accounts set next_due_at = null where id = $ACCOUNT`],
  [
    "overdue",
    "no job or check is coming",
    `update payments set status = 'pending', id = 'pay_lost' where seq = (select max(seq) from payments)`,
  ],
])("%s: reports “%s”", async (check, words, statement) => {
  expect(await corrupted(statement, checkBooks)).toContainEqual(
    expect.objectContaining({ check, message: expect.stringContaining(words) }),
  );
});

test.each([
  ["is not recorded for payment", `delete from payments where account_id = $ACCOUNT`],
  ["is recorded as USD 0.01", `update payments set amount = 1 where account_id = $ACCOUNT`],
  ["where USD 0.00 is recorded", `delete from refunds`],
  [
    "the provider does not confirm it",
    `update payments set reference = 'pi_none', charge_reference = 'ch_none' where account_id = $ACCOUNT`,
  ],
])("reconciling reports “%s”", async (words, statement) => {
  expect(await corrupted(statement, () => reconcile(9999))).toContainEqual(
    expect.objectContaining({ check: "stripe", message: expect.stringContaining(words) }),
  );
});

test("the daily check runs once, and keeps its findings", async () => {
  await corrupted(`update accounts set sms_credits = 26 where id = $ACCOUNT`, runCheckIfDue);
  await runCheckIfDue();
  expect(await readLastCheck()).toMatchObject({
    faultCount: 1,
    faults: [{ check: "credits", accountId: account.id }],
  });
});

test("the command prints a line for each fault and fails", async () => {
  const run = () => runPerseat(["check"], { DATABASE_URL: databaseUrl() });
  expect(
    await corrupted(`update accounts set sms_credits = 26 where id = $ACCOUNT`, run),
  ).toMatchObject({
    code: 1,
    stdout: `credits: ${account.id}: The balance is 26 SMS credits, and the entries come to 25\n`,
  });
});
