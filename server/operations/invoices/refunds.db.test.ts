import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { refunds } from "../../../db/schema/payments";
import {
  NEW_YORK,
  PAYPAL,
  STAFF,
  subscribedAccount,
  VENDOR,
  VISA,
} from "../../../test/support/accounts";
import { runJobs } from "../../../test/support/jobs";
import { db } from "../../platform/database";
import { deliverAndHandle } from "../../sandbox/deliver-event";
import { simulatorFor } from "../../sandbox/simulators";
import { buyCredits } from "../credits/buy-credits";
import { removePaymentMethod } from "../methods/remove-payment-method";
import { changeSeats } from "../subscription/change-seats";
import { purchaseSubscription } from "../subscription/purchase-subscription";
import { previewRenewalRefund, refundRenewal } from "../subscription/refund-renewal";
import { refundInvoice } from "./refund-invoice";

const refunded = async (account) => (await account.charges()).map((charge) => charge.refunded);
const creditNotes = async (account) =>
  (await account.invoices()).filter(({ type }) => type === "credit_note");
const refund = async (account, amount = undefined, index = 0) =>
  refundInvoice({ invoiceId: (await account.invoices())[index].id, amount }, STAFF);

describe.each([
  ["stripe", VISA],
  ["paypal", PAYPAL],
])("with %s", (provider, paymentMethod) => {
  const simulator = simulatorFor(provider);

  test("a renewal's refund leaves its prorations paid, and reaches a method that was since removed", async () => {
    const account = await subscribedAccount({
      at: "2026-09-01T00:00:00Z",
      business: NEW_YORK,
      paymentMethod,
    });
    await account.moveTo("2026-09-15T00:00:00Z");
    await changeSeats(account.id, { seats: { meetings: 4 } }, VENDOR);
    await account.moveTo("2026-10-14T23:59:59Z");
    await removePaymentMethod(
      account.id,
      { methodId: (await account.read()).methods[0].id },
      VENDOR,
    );
    await runJobs();

    // 48.00 and its 4% go back. The prorated 6.40 stays paid.
    const amounts = { subtotal: -4800, tax: -192, total: -4992 };
    expect(await previewRenewalRefund(account.id)).toMatchObject(amounts);
    await refundRenewal(account.id, { expectedTotal: -4992 }, VENDOR);
    expect(await runJobs({ delayedToo: true })).toEqual([]);
    expect(await refunded(account)).toEqual([0, 4992]);
    expect(await creditNotes(account)).toMatchObject([{ ...amounts, status: "paid" }]);
    expect(await account.emails("credit_note")).toHaveLength(1);
    expect(await account.status()).toBe("paused");
  });

  test("refunds at once never return more than was paid", async () => {
    const account = await subscribedAccount({ paymentMethod });
    const results = await Promise.allSettled(
      [2000, 2000, 2000].map((amount) => refund(account, amount)),
    );
    expect(results.map(({ reason }) => reason?.code).filter(Boolean)).toEqual([
      "nothing_to_refund",
      "nothing_to_refund",
    ]);
    expect(await refunded(account)).toEqual([2000]);
    expect(await account.status()).toBe("active");
  });

  test("a refund made at the provider is recorded once, and counts against what is left", async () => {
    const account = await subscribedAccount({ paymentMethod });
    await deliverAndHandle(
      provider,
      await simulator.refundInDashboard((await account.charges())[0].reference, 1000),
    );
    await refund(account);
    await runJobs();
    expect((await creditNotes(account)).map(({ total }) => total)).toEqual([-1000, -2600]);
    expect((await account.invoices())[0]).toMatchObject({
      status: "refunded",
      amountRefunded: 3600,
    });
  });

  test("a disputed payment cannot be refunded until the dispute is won", async () => {
    const account = await subscribedAccount({ paymentMethod });
    const [{ reference }] = await account.charges();
    await deliverAndHandle(provider, await simulator.openDispute(reference));
    await expect(refund(account)).rejects.toMatchObject({ code: "nothing_to_refund" });
    await deliverAndHandle(provider, await simulator.closeDispute(reference, "won"));
    await refund(account);
    expect(await refunded(account)).toEqual([3600]);
  });

  test("a refund that fails later voids its credit note, gives the credits back, and can be made again", async () => {
    const account = await subscribedAccount({ paymentMethod });
    await buyCredits(account.id, { credits: 100 }, VENDOR);
    await refund(account, 750, 1);
    expect((await account.read()).account.smsCredits).toBe(75);

    const [{ reference }] = await db()
      .select()
      .from(refunds)
      .where(eq(refunds.accountId, account.id));
    await deliverAndHandle(provider, await simulator.failRefund(reference));
    expect((await account.read()).account.smsCredits).toBe(125);
    expect(await account.emails("refund_failed")).toHaveLength(1);

    await refund(account, undefined, 1);
    expect((await creditNotes(account)).map(({ status, total }) => [status, total])).toEqual([
      ["void", -750],
      ["paid", -1500],
    ]);
    expect([(await account.read()).account.smsCredits, await refunded(account)]).toEqual([
      25,
      [0, 1500],
    ]);
  });
});

test("the tax of several partial refunds adds up to the invoice's", async () => {
  const account = await subscribedAccount({ business: NEW_YORK });
  for (const amount of [1000, 1000, 1000, 744]) await refund(account, amount);
  // 1.44 of 37.44 is tax: 0.38, 0.77 and 1.15 after the first three refunds.
  expect((await creditNotes(account)).map(({ tax }) => tax)).toEqual([-38, -39, -38, -29]);
});

test("seats added to an annual period are refunded with its renewal", async () => {
  const account = await subscribedAccount({ cycle: "annual" });
  await account.moveTo("2027-09-02T10:00:00Z");
  await changeSeats(account.id, { seats: { meetings: 4 } }, VENDOR);
  await refundRenewal(account.id, {}, VENDOR);
  expect(await refunded(account)).toEqual([0, 38_880, 12_960]);
});

test("an administrator cannot have a purchase refunded, nor a renewal after 14 days", async () => {
  const account = await subscribedAccount();
  await expect(refundRenewal(account.id, {}, VENDOR)).rejects.toThrow(
    "did not start with a paid renewal",
  );
  await account.moveTo("2026-10-16T10:00:00Z");
  await expect(refundRenewal(account.id, {}, VENDOR)).rejects.toThrow("ended on Oct 16, 2026");
});

test("a second renewal within a year is for staff to refund", async () => {
  const account = await subscribedAccount();
  await account.moveTo("2026-10-02T10:00:00Z");
  await refundRenewal(account.id, {}, VENDOR);
  await purchaseSubscription(account.id, { cycle: "monthly", seats: { meetings: 1 } }, VENDOR);
  await account.moveTo("2026-11-02T10:00:00Z");

  await expect(refundRenewal(account.id, {}, VENDOR)).rejects.toThrow("support@vendor.example");
  await refundRenewal(account.id, {}, STAFF);
  expect(await refunded(account)).toEqual([0, 3600, 0, 1200]);
});
