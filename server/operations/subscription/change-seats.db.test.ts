import { describe, expect, test } from "vitest";
import { MASTERCARD, NEW_YORK, subscribedAccount, VENDOR } from "../../../test/support/accounts";
import { readEntitlements } from "../../views/entitlements";
import { nextPayment } from "../../views/next-payment";
import { updateAccount } from "../accounts/update-account";
import { buyCredits } from "../credits/buy-credits";
import { assignSeat } from "../seats/assign-seat";
import { setPrices } from "../staff/set-prices";
import { removeUser } from "../users/remove-user";
import { cancelSubscription } from "./cancel-subscription";
import { changeCycle } from "./change-cycle";
import { changeSeats, previewSeats } from "./change-seats";
import { purchaseSubscription } from "./purchase-subscription";

const setSeats = (account, meetings, rest = {}) =>
  changeSeats(account.id, { seats: { meetings }, ...rest }, VENDOR);
const counts = async (account) =>
  (await account.read()).subscription.items.map(({ paid, next }) => [paid, next]);
const amounts = async (account) => (await account.charges()).map(({ amount }) => amount);
const seat = (account, { userId }) =>
  assignSeat(account.id, { userId, product: "meetings" }, VENDOR);
const hasSeat = async (account, { userId }) =>
  (await readEntitlements(account.id, userId)).products.meetings;

async function monthlyOnThe15th() {
  const account = await subscribedAccount({ at: "2026-09-01T00:00:00Z" });
  await account.moveTo("2026-09-15T00:00:00Z");
  return account;
}

async function annualOnThe15th() {
  const account = await subscribedAccount({ at: "2025-12-01T00:00:00Z", cycle: "annual" });
  await account.moveTo("2026-09-15T00:00:00Z");
  return account;
}

describe("adding seats", () => {
  test("monthly, they are usable at once and prorated on the next invoice", async () => {
    const account = await monthlyOnThe15th();
    expect(await previewSeats(account.id, { seats: { meetings: 4 } })).toMatchObject({
      total: 640,
      dueToday: 0,
      nextPayment: { total: 5440 },
    });
    await setSeats(account, 4);
    expect(await counts(account)).toEqual([[4, 4]]);

    await account.moveTo("2026-10-01T00:00:00Z");
    expect(await amounts(account)).toEqual([3600, 5440]);
    expect((await account.invoices())[1].lines).toMatchObject([
      { kind: "proration", amount: 640 },
      { kind: "seats", quantity: 4, amount: 4800 },
    ]);
  });

  test("annual, they are charged now, and the method that pays becomes primary", async () => {
    const account = await annualOnThe15th();
    await setSeats(account, 4, { paymentMethod: MASTERCARD });
    expect(await amounts(account)).toEqual([38_880, 2734]);
    expect((await account.invoices())[1]).toMatchObject({
      type: "seats",
      status: "paid",
      total: 2734,
    });
    expect((await account.read()).methods.map(({ isPrimary }) => isPrimary)).toEqual([false, true]);
  });

  test("annual, a decline adds none and tries no other method", async () => {
    const account = await annualOnThe15th();
    await account.addMethod(MASTERCARD);
    await account.setBehavior("decline");
    await expect(setSeats(account, 4)).rejects.toMatchObject({ code: "payment_declined" });
    expect(await counts(account)).toEqual([[3, 3]]);
    expect(await amounts(account)).toEqual([38_880]);
  });

  test("annual, less than the smallest charge moves to the renewal", async () => {
    const account = await annualOnThe15th();
    await account.moveTo("2026-11-30T12:00:00Z");
    await setSeats(account, 4);
    await account.moveTo("2026-12-01T00:00:00Z");
    // One day of 365 is 0.36, and four seats are 518.40.
    expect(await amounts(account)).toEqual([38_880, 51_876]);
  });

  test("an amount that has changed since it was shown charges nothing", async () => {
    const account = await annualOnThe15th();
    await account.moveTo("2026-09-16T00:00:00Z");
    await expect(setSeats(account, 4, { expectedTotal: 2734 })).rejects.toMatchObject({
      code: "amount_changed",
      details: { extra: { total: 2699 } },
    });
    expect(await amounts(account)).toEqual([38_880]);
  });

  test("a change whose renewal would pass the limit of a charge is refused", async () => {
    const account = await subscribedAccount({ seats: { engagements: 5000 } });
    await expect(changeCycle(account.id, { cycle: "annual" }, VENDOR)).rejects.toThrow(
      "USD 999,999.99",
    );
  });

  test("so is a move to a place whose tax would take the renewal past it", async () => {
    // 4,500 seats at 216.00 are 972,000.00, and New York adds 4%.
    const { id } = await subscribedAccount({ cycle: "annual", seats: { engagements: 4500 } });
    const business = NEW_YORK;
    for (const move of [
      () => updateAccount(id, { business }, VENDOR),
      () => changeSeats(id, { seats: {}, business }, VENDOR),
      () => buyCredits(id, { credits: 100, business }, VENDOR),
    ])
      await expect(move()).rejects.toThrow("The next renewal would come to USD 1,010,880.00");
  });

  test("seats cannot be assigned to a stranger, or of a product that is not held", async () => {
    const account = await subscribedAccount();
    await expect(setSeats(account, 4, { assign: { meetings: ["usr_unknown"] } })).rejects.toThrow(
      "Only a user of this account",
    );
    await expect(
      setSeats(account, 4, { assign: { engagements: [account.adminId] } }),
    ).rejects.toThrow("no seats of this product");
    expect(await counts(account)).toEqual([[3, 3]]);
  });
});

describe("removing seats", () => {
  test("does not erase a proration, and can be undone at no cost", async () => {
    const account = await monthlyOnThe15th();
    for (const seats of [4, 1, 3]) await setSeats(account, seats);
    expect(await counts(account)).toEqual([[4, 3]]);
    expect(nextPayment(await account.read()).total).toBe(4240);
  });

  test.each([
    ["the newest assignments go", () => undefined, [true, false, false]],
    ["those chosen go first", ([oldest]) => ({ meetings: [oldest.userId] }), [false, true, false]],
  ])("at renewal %s", async (_name, release, expected) => {
    const account = await monthlyOnThe15th();
    const users = [await account.addUser(), await account.addUser(), await account.addUser()];
    for (const user of users) await seat(account, user);
    await setSeats(account, 1, { release: release(users) });
    expect(await hasSeat(account, users[2])).toBe(true);

    await account.moveTo("2026-10-01T00:00:00Z");
    expect(await Promise.all(users.map((user) => hasSeat(account, user)))).toEqual(expected);
  });

  test("cancelling pauses at the period's end with a last invoice, and buying again sets a new anchor", async () => {
    const account = await monthlyOnThe15th();
    await setSeats(account, 4);
    await cancelSubscription(account.id, {}, VENDOR);
    await account.moveTo("2026-10-20T12:00:00Z");
    expect(await account.status()).toBe("paused");
    expect(await account.emails("advance_notice")).toEqual([]);

    await purchaseSubscription(account.id, { cycle: "monthly", seats: { meetings: 1 } }, VENDOR);
    expect(await amounts(account)).toEqual([3600, 640, 1200]);
    expect((await account.read()).subscription.periodEnd).toEqual(new Date("2026-11-20T12:00:00Z"));
  });

  test("a last amount too small to charge is waived", async () => {
    const account = await monthlyOnThe15th();
    await account.moveTo("2026-09-30T12:00:00Z");
    await setSeats(account, 4);
    await setSeats(account, 0);
    expect(nextPayment(await account.read())).toBeNull();
    await account.moveTo("2026-10-01T00:00:00Z");
    expect(await account.invoices()).toHaveLength(1);
    expect((await account.read()).account.unbilledLines).toEqual([]);
  });
});

describe("the billing cycle", () => {
  test("switches on the billing date, there and back, keeping the anchor's day", async () => {
    const account = await subscribedAccount({
      at: "2027-01-31T10:00:00Z",
      prices: { meetings: { monthly: 1200, annual: 10_800 } },
    });
    await changeCycle(account.id, { cycle: "annual" }, VENDOR);
    await account.moveTo("2027-02-28T10:00:00Z");
    await changeCycle(account.id, { cycle: "monthly" }, VENDOR);
    await account.moveTo("2028-02-29T10:00:00Z");
    expect(await amounts(account)).toEqual([3600, 32_400, 3600]);
    expect((await account.read()).subscription.periodEnd).toEqual(new Date("2028-03-31T10:00:00Z"));
  });

  test("seats added before a switch follow the present cycle", async () => {
    const account = await monthlyOnThe15th();
    await changeCycle(account.id, { cycle: "annual" }, VENDOR);
    await setSeats(account, 4);
    expect(nextPayment(await account.read()).lines.map(({ amount }) => amount)).toEqual([
      640, 51_840,
    ]);
  });

  test("a switch after the advance notice sends it again", async () => {
    const account = await monthlyOnThe15th();
    await account.moveTo("2026-09-26T00:00:00Z");
    await changeCycle(account.id, { cycle: "annual" }, VENDOR);
    expect(
      (await account.emails("advance_notice")).map(({ message }) => message.quote.total),
    ).toEqual([3600, 38_880]);
  });
});

test("negotiated prices start at the next renewal", async () => {
  const account = await monthlyOnThe15th();
  await setPrices(account.id, { prices: { meetings: { monthly: 1000 } } }, VENDOR);
  await setSeats(account, 4);
  expect(nextPayment(await account.read()).lines.map(({ amount }) => amount)).toEqual([640, 4000]);
});

describe("in parallel", () => {
  test("assignments never exceed the seats paid for, and removing a user frees theirs", async () => {
    const account = await subscribedAccount();
    const users = await Promise.all(Array.from({ length: 8 }, () => account.addUser()));
    const results = await Promise.allSettled(users.map((user) => seat(account, user)));
    const [seated, refused] = ["fulfilled", "rejected"].map((status) =>
      users.filter((_, index) => results[index].status === status),
    );
    expect(seated).toHaveLength(3);

    await removeUser(account.id, { userId: seated[0].userId }, VENDOR);
    await seat(account, refused[0]);
    expect(await hasSeat(account, refused[0])).toBe(true);
  });

  test("no change is lost, and no seat is prorated twice", async () => {
    const account = await monthlyOnThe15th();
    await Promise.all(
      [4, 5, 6, 6]
        .map((seats) => setSeats(account, seats))
        .concat(changeSeats(account.id, { seats: { engagements: 3 } }, VENDOR)),
    );
    const { subscription, account: row } = await account.read();
    expect(subscription.items.map(({ paid }) => paid)).toEqual([6, 3]);
    // Three seats of each for 16 of 30 days: 19.20 and 32.00.
    expect(row.unbilledLines.reduce((sum, { amount }) => sum + amount, 0)).toBe(5120);
  });
});
