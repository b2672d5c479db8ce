import { expect, test, vi } from "vitest";
import { TestAccount } from "../../testing/test-account";
import { startCrashable } from "./crashable";

const TWO_MINUTES = { timeout: 120_000, interval: 500 };
const METHODS = [
  { provider: "stripe", token: "pm_card_visa" },
  { provider: "paypal", token: "paypal_approved" },
];
const SEATS = { meetings: 3 };

// What an account can look like at the end: its charges, its invoices, its seats and its credits.
const NOTHING = { charged: [], invoiced: [], status: "new", seats: 0, credits: 25 };
const SUBSCRIBED = { ...NOTHING, charged: [3600], invoiced: [3600], status: "active", seats: 3 };
const RENEWED = { ...SUBSCRIBED, charged: [3600, 3600], invoiced: [3600, 3600] };
const TOPPED_UP = { ...NOTHING, charged: [1500], invoiced: [1500], credits: 125 };

async function standingOf(account) {
  const { status, subscription, smsCredits } = await account.read();
  return {
    charged: (await account.charges()).map(({ amount, refunded }) => amount - refunded),
    invoiced: (await account.invoices()).map((bill) => bill.status === "paid" && bill.total),
    status,
    seats: subscription?.seats.meetings.paid ?? 0,
    credits: smsCredits,
  };
}

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, n) => make(n)));

/** Bought 40 days ago on a test clock, and so due as soon as it is put on real time. */
function subscriber(perseat, n) {
  const testClock = new Date(Date.now() - 40 * 86_400_000).toISOString();
  const subscription = { seats: SEATS, token: METHODS[n % 2].token };
  return TestAccount.create(perseat, { testClock, subscription });
}

/** Seats or credits, with either provider. Half of the buyers ask again after the crash. */
async function buyer(perseat, n) {
  const account = await TestAccount.create(perseat, { testClock: null });
  const paymentMethod = METHODS[n % 2];
  const options = { idempotencyKey: account.id };
  const order = { cycle: "monthly", seats: SEATS, paymentMethod };
  const buysSeats = n % 4 < 2;
  return {
    account,
    asksAgain: n < 4,
    bought: buysSeats ? SUBSCRIBED : TOPPED_UP,
    buy: () =>
      buysSeats
        ? perseat.subscribe(account.id, order, options)
        : perseat.buyCredits(account.id, { credits: 100, paymentMethod }, options),
  };
}

/** What the providers have taken money for, and Perseat has not recorded. */
async function unrecorded(sql) {
  const rows = await sql`
    select distinct case when payer is null then 'renewal' else 'purchase' end as buys
    from payments join sandbox.objects on kind in ('charge', 'capture')
      and payments.id in (data->>'customId', data->'metadata'->>'paymentId')
    where status = 'pending' order by 1`;
  return rows.map(({ buys }) => buys);
}

test.concurrent.for(["web", "worker", "postgres"])(
  "after kill -9 of %s amid purchases and renewals, money and goods agree within two minutes",
  { timeout: 480_000 },
  async (victim, { onTestFinished }) => {
    const { perseat, connect, kill, restart, check } = await startCrashable(onTestFinished);
    const subscribers = await times(20, (n) => subscriber(perseat, n));
    const buyers = await times(8, (n) => buyer(perseat, n));

    const [gate, sql] = [connect(), connect()];
    await vi.waitFor(async () => {
      expect(await sql`select from graphile_worker.jobs where run_at <= now()`).toHaveLength(0);
    }, TWO_MINUTES);

    // A payment is recorded together with its email, so this lock holds it at the worst moment.
    await gate.unsafe("begin; lock table emails in share mode");
    await sql`update accounts set test_clock = null`;
    await vi.waitFor(async () => expect(await unrecorded(sql)).toContain("renewal"), TWO_MINUTES);
    const firstTries = Promise.allSettled(buyers.map(({ buy }) => buy()));
    await vi.waitFor(async () => expect(await unrecorded(sql)).toContain("purchase"), {
      ...TWO_MINUTES,
      interval: 10,
    });

    await kill(victim);
    await gate.end({ timeout: 0 });
    await restart(victim);
    await firstTries;

    // Reading an account would catch it up, so only the tables are watched until all has settled.
    await vi.waitFor(async () => {
      const [waiting] = await sql`select
        (select count(*)::int from payments where status in ('pending', 'requires_action')) as payments,
        (select count(*)::int from accounts where next_due_at <= now()) as accounts`;
      expect(waiting).toEqual({ payments: 0, accounts: 0 });
    }, TWO_MINUTES);
    for (const { buy } of buyers.filter(({ asksAgain }) => asksAgain))
      expect(await buy()).toMatchObject({ pending: false });

    for (const account of subscribers) expect(await standingOf(account)).toEqual(RENEWED);
    for (const { account, asksAgain, bought } of buyers)
      expect(asksAgain ? [bought] : [bought, NOTHING]).toContainEqual(await standingOf(account));
    expect(await check()).toMatchObject({
      code: 0,
      stdout: "The books are in order, and agree with the providers.\n",
    });
  },
);
