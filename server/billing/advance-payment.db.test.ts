import { eq } from "drizzle-orm";
import { afterEach, describe, expect, test } from "vitest";
import { disputes } from "../../db/schema/payments";
import {
  MASTERCARD,
  newAccount,
  PAYPAL,
  STAFF,
  subscribedAccount,
  VENDOR,
  VISA,
} from "../../test/support/accounts";
import { runJobs } from "../../test/support/jobs";
import { parseCatalog } from "../domain/catalog";
import { gatewayFor, registerGateway } from "../gateways/registry";
import { deleteAccount } from "../operations/accounts/delete-account";
import { buyCredits } from "../operations/credits/buy-credits";
import { removePaymentMethod } from "../operations/methods/remove-payment-method";
import { abandonPayment, continuePayment } from "../operations/payments/continue-payment";
import { settleUnknownPayment } from "../operations/staff/settle-unknown-payment";
import { purchaseSubscription } from "../operations/subscription/purchase-subscription";
import { replaceCatalog } from "../platform/catalog";
import { db, sqlClient } from "../platform/database";
import { deliverAndHandle } from "../sandbox/deliver-event";
import { simulatedPayPalGateway } from "../sandbox/paypal/simulated-gateway";
import { simulatorFor } from "../sandbox/simulators";
import { simulatedStripeGateway } from "../sandbox/stripe/simulated-gateway";
import { connectProviders } from "../startup/connect-providers";

const RENEWAL = "2026-10-02T10:00:00Z";
const amounts = async (account) => (await account.charges()).map(({ amount }) => amount);
const buySeats = (account, paymentMethod, caller = VENDOR) =>
  purchaseSubscription(
    account.id,
    { cycle: "monthly", seats: { meetings: 3 }, paymentMethod },
    caller,
  );
const buy500 = async (account, rest = {}) =>
  (await buyCredits(account.id, { credits: 500, ...rest }, VENDOR)).payment;
const credits = async (account) => (await account.read()).account.smsCredits;
const loseWebhooks = () => sqlClient()`delete from graphile_worker._private_jobs`;

/** Every request to the provider gets this answer, until the providers are connected again. */
function answerAllWith(provider, answer) {
  const gateway =
    provider === "stripe" ? simulatedStripeGateway(answer) : simulatedPayPalGateway(answer);
  registerGateway(provider, async () => gateway);
}

afterEach(async () => {
  connectProviders();
  replaceCatalog();
  await loseWebhooks();
});

describe.each([
  ["Stripe", VISA],
  ["PayPal", PAYPAL],
])("with %s", (_name, paymentMethod) => {
  async function renewing(prepare) {
    const account = await subscribedAccount({ paymentMethod });
    await account.addMethod(MASTERCARD);
    await prepare(account);
    await account.moveTo(RENEWAL);
    return account;
  }

  async function expectOneChargeOnThePrimary(account) {
    expect(await amounts(account)).toEqual([3600, 3600]);
    expect((await account.payments()).slice(1)).toMatchObject([
      { status: "succeeded", fallback: false },
    ]);
    expect(await account.emails("payment_receipt")).toHaveLength(1);
    expect(await account.emails("payment_failed")).toEqual([]);
  }

  test("a lost answer is found by the sweep within a minute", async () => {
    const account = await renewing((fresh) => fresh.setBehavior("charge_then_drop"));
    expect((await account.invoices())[1].status).toBe("open");
    await account.moveTo("2026-10-02T10:01:00Z");
    await expectOneChargeOnThePrimary(account);
  });

  test("a lost answer is also settled by the webhook", async () => {
    const account = await renewing((fresh) => fresh.setBehavior("charge_then_drop"));
    expect(await runJobs()).toEqual([]);
    await expectOneChargeOnThePrimary(account);
  });

  test("an outage of weeks starts no grace period", async () => {
    const account = await renewing((fresh) => fresh.setBehavior("unreachable"));
    await account.moveTo("2026-10-22T10:00:00Z");
    expect(await account.status()).toBe("active");
    await account.setBehavior("succeed");
    await account.moveTo("2026-10-22T11:00:00Z");
    await expectOneChargeOnThePrimary(account);
  });

  test("a method removed during an outage is not charged afterwards", async () => {
    const account = await renewing((fresh) => fresh.setBehavior("unreachable", { times: 1 }));
    const [primary] = (await account.read()).methods;
    await removePaymentMethod(account.id, { methodId: primary.id }, VENDOR);
    await account.moveTo("2026-10-02T10:01:00Z");
    expect((await account.charges()).slice(1)).toMatchObject([{ amount: 3600, last4: "4444" }]);
  });

  test("a refund and a dispute that are announced before their charge is on record are kept", async () => {
    const account = await renewing((fresh) => fresh.setBehavior("charge_then_drop"));
    const { provider } = paymentMethod;
    const { reference } = (await account.charges())[1];
    const events = [
      (await simulatorFor(provider).refundInDashboard(reference, 1000))[0],
      ...(await simulatorFor(provider).openDispute(reference)),
    ];
    for (const event of events)
      await expect(deliverAndHandle(provider, [event])).rejects.toThrow("waits for open payments");

    await account.moveTo("2026-10-02T10:01:00Z");
    await deliverAndHandle(provider, events);
    expect((await account.invoices())[1]).toMatchObject({ status: "paid", amountRefunded: 1000 });
    expect(await db().$count(disputes, eq(disputes.accountId, account.id))).toBe(1);
  });

  test("a bad key starts no grace period", async () => {
    const refusal = () =>
      Promise.resolve(
        Response.json(
          { error: { type: "invalid_request_error", message: "Invalid key" } },
          { status: 401 },
        ),
      );
    const account = await renewing(() => answerAllWith(paymentMethod.provider, refusal));
    await account.moveTo("2026-10-04T10:00:00Z");
    expect(await account.status()).toBe("active");
    connectProviders();
    await account.moveTo("2026-10-04T11:00:00Z");
    await expectOneChargeOnThePrimary(account);
  });

  test("a purchase that is pending blocks another, and completes by itself", async () => {
    const account = await subscribedAccount({ paymentMethod });
    await account.setBehavior("unreachable", { times: 1 });
    expect((await buy500(account)).status).toBe("pending");
    await expect(buy500(account)).rejects.toMatchObject({ code: "payment_in_progress" });
    await account.moveTo("2026-09-02T10:01:00Z");
    expect([await credits(account), await amounts(account)]).toEqual([525, [3600, 5000]]);
  });

  test("a purchase that cannot reach the provider for half an hour is given up", async () => {
    const account = await subscribedAccount({ paymentMethod });
    await account.setBehavior("unreachable");
    await buy500(account);
    await account.moveTo("2026-09-02T10:30:00Z");
    expect((await account.payments())[1]).toMatchObject({
      status: "failed",
      declineReason: "provider_unavailable",
    });
  });

  test("a purchase that turns out paid after the account was deleted is refunded", async () => {
    const account = await subscribedAccount({ paymentMethod });
    await account.setBehavior("charge_then_drop", { times: 1 });
    await buy500(account);
    await deleteAccount(account.id, {}, VENDOR);
    expect(await runJobs()).toEqual([]);
    expect((await account.charges())[1]).toMatchObject({ amount: 5000, refunded: 5000 });
    expect([await credits(account), (await account.invoices()).length]).toEqual([25, 1]);
  });

  test("five clicks at once pay once, with or without one idempotency key", async () => {
    for (const idempotency of [
      undefined,
      { scope: "api", key: paymentMethod.provider, fingerprint: "buy" },
    ]) {
      const account = await newAccount();
      const results = await Promise.allSettled(
        Array.from({ length: 5 }, () =>
          buySeats(account, paymentMethod, { ...VENDOR, idempotency }),
        ),
      );
      expect(results.filter(({ value }) => value?.payment.status === "succeeded")).toHaveLength(
        idempotency ? 5 : 1,
      );
      expect(await amounts(account)).toEqual([3600]);
      expect(await account.emails("order_confirmation")).toHaveLength(1);
    }
  });

  test.each([
    ["USD", 8.2, 820],
    ["JPY", 100, 100],
  ])("a seat priced %s %d is %i at the provider", async (currency, monthly, amount) => {
    replaceCatalog(parseCatalog({ currency, products: { meetings: { monthly } } }));
    const account = await subscribedAccount({ paymentMethod, seats: { meetings: 1 } });
    expect(await account.charges()).toMatchObject([{ amount, currency }]);
    expect(await account.invoices()).toMatchObject([{ total: amount, currency }]);
  });
});

test("a renewal that no worker has charged yet is charged for a customer who would have to wait", async () => {
  const account = await subscribedAccount();
  await sqlClient()`update accounts set test_clock = ${RENEWAL} where id = ${account.id}`;
  expect(await buy500(account)).toMatchObject({ status: "succeeded" });
  expect(await amounts(account)).toEqual([3600, 3600, 5000]);
});

test("a declined first purchase stores nothing and uses no invoice number", async () => {
  const [before] = await (await subscribedAccount()).invoices();
  const account = await newAccount();
  await expect(
    buySeats(account, { provider: "stripe", token: "pm_card_chargeDeclined" }),
  ).rejects.toThrow("The payment was declined. Nothing was charged.");
  expect(await account.read()).toMatchObject({
    account: { status: "new", firstPurchaseAt: null },
    methods: [],
  });

  await buySeats(account, VISA);
  expect(Number((await account.invoices())[0].number.slice(4))).toBe(
    Number(before.number.slice(4)) + 1,
  );
});

test("a failed purchase with another account's card does not detach that card", async () => {
  const [{ reference }] = (await (await subscribedAccount()).read()).methods;
  await expect(
    buySeats(await newAccount(), { provider: "stripe", token: reference }),
  ).rejects.toMatchObject({ code: "payment_declined" });
  await runJobs();
  expect(await (await gatewayFor("stripe")).readMethod(reference)).toMatchObject({ kind: "found" });
});

describe("a payment that waits for the customer", () => {
  async function waiting() {
    const account = await subscribedAccount();
    await account.setBehavior("require_authentication", { times: 1 });
    const payment = await buy500(account);
    expect(payment.status).toBe("requires_action");
    return {
      account,
      payment,
      approve: () => simulatorFor("stripe").actAsCustomer(payment.action.reference, "approve"),
    };
  }

  test("pays once when the browser's return and repeated events arrive together", async () => {
    const { account, payment, approve } = await waiting();
    const events = await approve();
    await Promise.all([
      continuePayment(account.id, { paymentId: payment.id }),
      deliverAndHandle("stripe", events),
      deliverAndHandle("stripe", events),
    ]);
    // The older "requires action" event is still queued, and so arrives after the success.
    expect(await runJobs()).toEqual([]);
    expect([await credits(account), await amounts(account)]).toEqual([525, [3600, 5000]]);
    expect(await account.emails("order_confirmation")).toHaveLength(2);
  });

  test("is not lost when the browser closes after approving", async () => {
    const { account, approve } = await waiting();
    await approve();
    await account.moveTo("2026-09-02T10:01:00Z");
    expect(await credits(account)).toBe(525);
  });

  test("is cancelled after 30 minutes", async () => {
    const { account } = await waiting();
    await account.moveTo("2026-09-02T10:29:59Z");
    expect((await account.payments())[1].status).toBe("requires_action");
    await account.moveTo("2026-09-02T10:30:00Z");
    expect((await account.payments())[1].status).toBe("canceled");
  });

  test("gives way to another", async () => {
    const { account } = await waiting();
    await buy500(account);
    expect((await account.payments()).slice(1).map(({ status }) => status)).toEqual([
      "canceled",
      "succeeded",
    ]);
    expect(await credits(account)).toBe(525);
  });

  test("at PayPal is captured on its event, unless the customer had backed out", async () => {
    for (const backsOut of [false, true]) {
      const account = await newAccount();
      const { payment } = await buySeats(account, { provider: "paypal" });
      if (backsOut) await abandonPayment(account.id, { paymentId: payment.id });
      await deliverAndHandle(
        "paypal",
        await simulatorFor("paypal").actAsCustomer(payment.action.reference, "approve"),
      );
      expect(await amounts(account)).toEqual(backsOut ? [] : [3600]);
      expect((await account.read()).methods).toMatchObject(
        backsOut ? [] : [{ brand: "paypal", isPrimary: true }],
      );
    }
  });
});

describe("when Stripe stops answering after a payment was prepared", () => {
  const silence = () =>
    answerAllWith("stripe", async () =>
      Response.json({}, { status: 503, headers: { "stripe-should-retry": "false" } }),
    );

  test("a purchase that never reached it is given up after 30 minutes", async () => {
    const account = await subscribedAccount();
    await account.setBehavior("unreachable", { times: 1 });
    await buy500(account);
    silence();
    await account.moveTo("2026-09-02T10:30:00Z");
    expect((await account.payments())[1]).toMatchObject({ declineReason: "provider_unavailable" });
    expect(await amounts(account)).toEqual([3600]);
  });

  test("staff can end a payment in doubt after a day, and its money goes back if it turns up", async () => {
    const account = await subscribedAccount();
    await account.setBehavior("charge_then_drop", { times: 1 });
    const notPaid = { paymentId: (await buy500(account)).id, outcome: "not_paid" };
    silence();
    await expect(settleUnknownPayment(notPaid, STAFF)).rejects.toThrow("once it is a day old");
    await account.moveTo("2026-09-03T10:00:00Z");
    await settleUnknownPayment(notPaid, STAFF);

    connectProviders();
    await runJobs();
    expect((await account.charges())[1]).toMatchObject({ amount: 5000, refunded: 5000 });
    expect(await credits(account)).toBe(25);
  });
});

describe("a PayPal charge whose answer stays lost until its key is forgotten", () => {
  async function stranded() {
    const account = await subscribedAccount({ paymentMethod: PAYPAL });
    await account.setBehavior("charge_then_drop", { times: 1 });
    await account.moveTo(RENEWAL);
    answerAllWith("paypal", () => Promise.resolve(new Response("", { status: 503 })));
    await account.moveTo("2026-10-02T17:00:00Z");
    await simulatorFor("paypal").forgetKeys();
    connectProviders();
    await account.moveTo("2026-10-12T10:00:00Z");
    return { account, payment: (await account.payments())[1] };
  }

  test("goes to staff and is never repeated, but a late webhook still settles it", async () => {
    const { account, payment } = await stranded();
    expect(payment).toMatchObject({ status: "pending", needsStaff: true });
    await expect(
      settleUnknownPayment(
        {
          paymentId: payment.id,
          outcome: "paid",
          reference: (await account.payments())[0].reference,
        },
        STAFF,
      ),
    ).rejects.toThrow("does not confirm");
    await runJobs();
    expect([(await account.invoices())[1].status, await amounts(account)]).toEqual([
      "paid",
      [3600, 3600],
    ]);
  });

  test("is refunded if staff wrongly settle it as not paid", async () => {
    const { account, payment } = await stranded();
    await settleUnknownPayment({ paymentId: payment.id, outcome: "not_paid" }, STAFF);
    await runJobs();
    expect((await account.charges()).map(({ amount, refunded }) => amount - refunded)).toEqual([
      3600, 0, 3600,
    ]);
  });
});
