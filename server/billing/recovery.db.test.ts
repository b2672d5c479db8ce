import { describe, expect, test } from "vitest";
import {
  MASTERCARD,
  PAYPAL,
  STAFF,
  subscribedAccount,
  VENDOR,
  VISA,
} from "../../test/support/accounts";
import { runJobs } from "../../test/support/jobs";
import { assignSeat } from "../operations/seats/assign-seat";
import { extendGrace } from "../operations/staff/extend-grace";
import { markInvoicePaid } from "../operations/staff/mark-invoice-paid";
import { cancelSubscription } from "../operations/subscription/cancel-subscription";
import { changeCycle } from "../operations/subscription/change-cycle";
import { changeSeats } from "../operations/subscription/change-seats";
import { purchaseSubscription } from "../operations/subscription/purchase-subscription";
import { resumePayment } from "../operations/subscription/resume-payment";
import { deliverAndHandle } from "../sandbox/deliver-event";
import { simulatorFor } from "../sandbox/simulators";
import { readEntitlements } from "../views/entitlements";

const october = (day, time = "08:00:00") => `2026-10-${day}T${time}Z`;
const amounts = async (account) => (await account.charges()).map(({ amount }) => amount);
const billedOnThe10th = (options = {}) =>
  subscribedAccount({ at: "2026-09-10T08:00:00Z", ...options });
const buyOneSeat = (account) =>
  purchaseSubscription(
    account.id,
    { cycle: "monthly", seats: { meetings: 1 }, paymentMethod: MASTERCARD },
    VENDOR,
  );

/** With `addSeat`, a fourth seat has been used for 15 of 30 days: 6.00. */
async function declinedOnThe10th({
  behavior = "decline",
  addSeat = false,
  cancel = false,
  ...options
} = {}) {
  const account = await billedOnThe10th(options);
  await account.moveTo("2026-09-25T08:00:00Z");
  if (addSeat) await changeSeats(account.id, { seats: { meetings: 4 } }, VENDOR);
  if (cancel) await cancelSubscription(account.id, {}, VENDOR);
  await account.setBehavior(behavior);
  await account.moveTo(october(10));
  return account;
}

describe.each([
  ["Stripe", VISA],
  ["PayPal", PAYPAL],
])("a renewal through %s", (_name, paymentMethod) => {
  test("that is declined runs through grace, suspension and loss, each to the second", async () => {
    const account = await declinedOnThe10th({ paymentMethod });
    await assignSeat(account.id, { userId: account.adminId, product: "meetings" }, VENDOR);
    const standing = async (instant) => {
      await account.moveTo(instant);
      const { access, products } = await readEntitlements(account.id, account.adminId);
      return [await account.status(), access, products.meetings];
    };
    expect(await standing(october(17, "07:59:59"))).toEqual(["past_due", true, true]);
    expect(await standing(october(17))).toEqual(["suspended", false, false]);
    expect(await standing(october(24, "07:59:59"))).toEqual(["suspended", false, false]);
    expect(await standing(october(24))).toEqual(["lapsed", true, false]);

    expect((await account.payments()).slice(1).map(({ createdAt }) => createdAt)).toEqual(
      [10, 13, 17, 24].map((day) => new Date(october(day))),
    );
    expect(
      (await account.emails()).slice(3).map(({ message, createdAt }) => [message.kind, createdAt]),
    ).toEqual([
      ["payment_failed", new Date(october(10))],
      ["suspended", new Date(october(17))],
      ["final_warning", new Date(october(21))],
      ["seats_lost", new Date(october(24))],
    ]);
    expect((await account.invoices())[1].status).toBe("void");
    expect(await amounts(account)).toEqual([3600]);
  });

  test("that is declined for good is not retried", async () => {
    const account = await declinedOnThe10th({ paymentMethod, behavior: "decline_for_good" });
    await account.setBehavior("succeed");
    await account.moveTo(october(25));
    expect(await account.status()).toBe("lapsed");
    expect(await account.payments()).toHaveLength(2);
  });

  test("falls back to the oldest secondary, and the primary stays primary", async () => {
    const account = await billedOnThe10th({ paymentMethod });
    await account.addMethod(MASTERCARD);
    await account.addMethod({ provider: "stripe", token: "pm_card_amex" });
    await account.setBehavior("decline");
    await account.moveTo(october(10));

    expect((await account.charges()).slice(1)).toMatchObject([{ amount: 3600, last4: "4444" }]);
    expect((await account.read()).methods.map(({ isPrimary }) => isPrimary)).toEqual([
      true,
      false,
      false,
    ]);
    expect(await account.emails("payment_receipt")).toMatchObject([
      { message: { method: "Mastercard ending in 4444", passedOver: [{ reason: "declined" }] } },
    ]);
    expect(await account.emails("payment_failed")).toEqual([]);
  });

  test("is paid by a retry before that day's suspension", async () => {
    const account = await declinedOnThe10th({ paymentMethod });
    await account.moveTo(october(16));
    await account.setBehavior("succeed");
    await account.moveTo(october(18));
    expect(await account.status()).toBe("active");
    expect(await account.emails("suspended")).toEqual([]);
  });
});

test("a secondary pays when the bank wants 3-D Secure, and the first attempt cannot be completed later", async () => {
  const account = await billedOnThe10th();
  await account.addMethod(MASTERCARD);
  await account.setBehavior("require_authentication");
  await account.moveTo(october(10));

  const [, first] = await account.payments();
  expect(first).toMatchObject({ status: "failed", declineReason: "authentication_required" });
  await simulatorFor("stripe")
    .actAsCustomer(first.reference, "approve")
    .catch(() => []);
  await runJobs();
  expect(await amounts(account)).toEqual([3600, 3600]);
});

test("an expired primary is passed over without being charged", async () => {
  const account = await billedOnThe10th();
  await account.addMethod(MASTERCARD);
  const [visa] = (await account.read()).methods;
  await deliverAndHandle(
    "stripe",
    await simulatorFor("stripe").renewCard(visa.reference, { month: 9, year: 2026 }),
  );
  await account.moveTo(october(10));
  expect((await account.payments()).slice(1)).toMatchObject([
    { status: "succeeded", fallback: true },
  ]);
});

test.each([
  ["with its event", false],
  ["without one", true],
])(
  "an agreement cancelled inside PayPal %s is marked, told of, and starts the grace period",
  async (_name, silently) => {
    const account = await billedOnThe10th({ paymentMethod: PAYPAL });
    await deliverAndHandle(
      "paypal",
      await simulatorFor("paypal").cancelMethod((await account.read()).methods[0].reference, {
        silently,
      }),
    );
    await account.moveTo(october(14));
    expect(await account.read()).toMatchObject({
      account: { status: "past_due" },
      methods: [{ cancelled: true }],
      openPayment: null,
    });
    expect(await account.emails("method_cancelled")).toHaveLength(1);
    expect(await account.payments()).toHaveLength(silently ? 2 : 1);
  },
);

describe("resuming payment", () => {
  test("makes the method primary and keeps the billing date", async () => {
    const account = await declinedOnThe10th();
    await account.moveTo(october(15));
    const id = await account.addMethod(MASTERCARD);
    expect(await account.status()).toBe("past_due");

    await resumePayment(account.id, { paymentMethod: { id } }, VENDOR);
    expect(await account.read()).toMatchObject({
      account: { status: "active" },
      subscription: { periodEnd: new Date("2026-11-10T08:00:00Z") },
      methods: [{ isPrimary: false }, { isPrimary: true }],
    });
    await account.moveTo(october(30));
    expect(await amounts(account)).toEqual([3600, 3600]);
    expect(await account.emails("payment_receipt")).toHaveLength(1);
  });

  test("racing a retry takes one payment", async () => {
    const account = await declinedOnThe10th();
    await account.setBehavior("succeed");
    await Promise.allSettled([
      account.moveTo(october(13)),
      resumePayment(account.id, {}, VENDOR),
      resumePayment(account.id, { paymentMethod: MASTERCARD }, VENDOR),
    ]);
    await runJobs({ delayedToo: true });
    expect(await amounts(account)).toEqual([3600, 3600]);
    expect(await account.status()).toBe("active");
  });

  test("comes before adding seats or changing the cycle", async () => {
    const account = await declinedOnThe10th();
    await expect(changeSeats(account.id, { seats: { meetings: 4 } }, VENDOR)).rejects.toMatchObject(
      { code: "renewal_unpaid" },
    );
    await expect(changeCycle(account.id, { cycle: "annual" }, VENDOR)).rejects.toMatchObject({
      code: "renewal_unpaid",
    });
  });
});

describe("seats that were used and never paid for move to the next purchase", () => {
  test("after a lapse", async () => {
    const account = await declinedOnThe10th({ addSeat: true });
    await account.moveTo(october(25));
    await buyOneSeat(account);
    expect(await amounts(account)).toEqual([3600, 1800]);
  });

  test("after cancelling while unpaid, which pauses at once and stops the retries", async () => {
    const account = await declinedOnThe10th({ addSeat: true });
    await cancelSubscription(account.id, {}, VENDOR);
    await account.moveTo(october(25));
    expect([await account.status(), (await account.payments()).length]).toEqual(["paused", 2]);
    await buyOneSeat(account);
    expect(await amounts(account)).toEqual([3600, 1800]);
  });

  test.each([12, 25])("after a last invoice failed, bought again on the %ith", async (day) => {
    const account = await declinedOnThe10th({ addSeat: true, cancel: true });
    await account.moveTo(october(day));
    expect(await account.status()).toBe("paused");
    await buyOneSeat(account);
    expect((await account.invoices()).map(({ status, total }) => [status, total])).toEqual([
      ["paid", 3600],
      ["void", 600],
      ["paid", 1800],
    ]);
    expect(
      (await account.emails())
        .map(({ message }) => message.kind)
        .filter((kind) => /failed|suspended|warning|lost/.test(kind)),
    ).toEqual(["payment_failed"]);
  });
});

test("a last invoice that a retry pays leaves the account paused", async () => {
  const account = await declinedOnThe10th({ addSeat: true, cancel: true });
  await account.setBehavior("succeed");
  await account.moveTo(october(13));
  expect([await account.status(), await amounts(account)]).toEqual(["paused", [3600, 600]]);
});

test("a renewal that is unpaid past the next billing date is followed by the next once staff mark it paid", async () => {
  const account = await declinedOnThe10th();
  await account.moveTo(october(22));
  await extendGrace(account.id, { days: 40 }, STAFF);
  await account.moveTo("2026-11-15T00:00:00Z");
  expect([await account.status(), (await account.invoices()).length]).toEqual(["past_due", 2]);

  await account.setBehavior("succeed");
  await markInvoicePaid(
    { invoiceId: (await account.invoices())[1].id, paidWith: "Bank transfer" },
    STAFF,
  );
  await runJobs();
  expect((await account.invoices()).slice(1)).toMatchObject([
    { status: "paid", paidWith: "Bank transfer" },
    { status: "paid", periodStart: new Date("2026-11-10T08:00:00Z") },
  ]);
  expect(await amounts(account)).toEqual([3600, 3600]);
});
