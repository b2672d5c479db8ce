import { describe, expect, it } from "vitest";
import { api, createAccount, expectProblem, perseat } from "../../../test/support/api";
import { runJobs } from "../../../test/support/jobs";
import { collected } from "../../../test/support/sms";
import { returnBuyer } from "../../operations/fees/return-buyer";
import { approve } from "../../sandbox/paypal/buyer";
import { simulatorFor } from "../../sandbox/simulators";

const OCTOBER = "2026-10-01T00:00:00Z";
const PAGES = { returnUrl: "https://app.example/paid", cancelUrl: "https://app.example/unpaid" };

async function seller() {
  const account = await createAccount();
  await perseat.updateAccount(account.id, { paypalMerchantId: "DEMSELLER2345" });
  const path = `/accounts/${account.id}/collected-payments`;
  return Object.assign(account, {
    path,
    report: (reference, fields = {}) => api(`POST ${path}`, collected(reference, fields)),
    order: (fields = {}) => api(`POST ${path}/orders`, collected("order", { ...PAGES, ...fields })),
    statusOf: async (id) => (await api(`GET ${path}/${id}`)).body.status,
    totals: async () => (await account.invoices()).map(({ totals }) => totals),
  });
}

describe("reported payments", () => {
  it("make 500.00 of 500 payments of 100.00, on the 1st and with no charge", async () => {
    const account = await seller();
    for (let index = 0; index < 500; index++) await account.report(`booking-${index}`);
    await account.moveClock("2026-09-30T23:59:59Z");
    expect(await account.invoices()).toEqual([]);
    await account.moveClock(OCTOBER);
    const lines = [{ unitPrice: 100, quantity: 500, amount: 50000, currency: "USD" }];
    expect(await account.invoices()).toMatchObject([
      { type: "fees", status: "paid", total: null, totals: { USD: 50000 }, lines },
    ]);
    expect(await account.charges()).toEqual([]);
  }, 60_000);

  it("round each fee down, in each currency, and count a reference once", async () => {
    const account = await seller();
    const first = await account.report("a", { amount: 1999, currency: "JPY" });
    expect(first).toMatchObject({ status: 201, body: { fee: 19 } });
    expect((await account.report("a")).body).toEqual(first.body);
    await account.report("b", { amount: 199 });
    await account.report("c", { amount: 199, kind: "rescheduling" });
    const preview = await api(`POST ${account.path}?preview=true`, collected("d"));
    expect(preview).toMatchObject({ status: 200, body: { fee: 100 } });
    expectProblem(await account.report("e", { occurredAt: OCTOBER }), 400, "invalid_request");
    await account.moveClock(OCTOBER);
    expect(await account.invoices()).toMatchObject([
      { totals: { JPY: 19, USD: 2 }, lines: Array(3).fill({ quantity: 1 }) },
    ]);
  });

  it("go on the next invoice when reported late, and on no other", async () => {
    const account = await seller();
    await account.report("in-time");
    await account.moveClock(OCTOBER);
    await account.report("late", { amount: 500, occurredAt: "2026-09-20T00:00:00Z" });
    await account.moveClock("2027-01-01T00:00:00Z");
    expect(await account.totals()).toEqual([{ USD: 5 }, { USD: 100 }]);
  });

  it.each([true, false])("are invoiced on deletion (to administrators: %s)", async (toAdmins) => {
    const account = await seller();
    const billingContacts = ["books@customer.example"];
    await perseat.updateAccount(account.id, {
      billingContacts,
      emailsFeeInvoiceToAdmins: toAdmins,
    });
    await account.report("a");
    await perseat.deleteAccount(account.id);
    expect(await account.totals()).toEqual([{ USD: 100 }]);
    expect((await account.emails("fee_invoice")).map(({ to }) => to).sort()).toEqual([
      ...(toAdmins ? [account.admin.email] : []),
      ...billingContacts,
    ]);
  });
});

describe("PayPal orders", () => {
  const tokenOf = ({ approvalUrl }) =>
    new URL(approvalUrl, "http://localhost").searchParams.get("token");
  const comeBack = async ({ id }) => (await returnBuyer(id, { canceled: false })).href;

  it("need a merchant id, and a currency that PayPal takes", async () => {
    const account = await seller();
    expectProblem(await account.order({ currency: "KWD" }), 400, "invalid_request");
    await perseat.updateAccount(account.id, { paypalMerchantId: null });
    expectProblem(await account.order(), 409, "conflict");
  });

  it("count once when the buyer's return and PayPal's event come together", async () => {
    const account = await seller();
    const { body: order } = await account.order();
    expect(order.fee).toBe(100);
    expect((await account.order()).body).toEqual(order);
    expect(await comeBack(order)).toBe(PAGES.cancelUrl);
    await account.moveClock(OCTOBER);
    expect(await account.totals()).toEqual([]);

    await approve(tokenOf(order), "buyer@customer.example");
    const outcomes = await Promise.all([comeBack(order), runJobs(), comeBack(order)]);
    expect(outcomes).toEqual([PAGES.returnUrl, [], PAGES.returnUrl]);
    await account.moveClock("2026-12-01T00:00:00Z");
    expect(await account.totals()).toEqual([{ USD: 100 }]);
  });

  it("are captured on PayPal's event if the buyer never comes back", async () => {
    const account = await seller();
    const { body: order } = await account.order();
    await approve(tokenOf(order), "buyer@customer.example");
    expect(await account.statusOf(order.id)).toBe("pending");
    await runJobs({ delayedToo: true });
    expect(await account.statusOf(order.id)).toBe("captured");
  });

  it("stay declined once the buyer has been told so", async () => {
    const account = await seller();
    const { body: order } = await account.order();
    await simulatorFor("paypal").setBehavior(tokenOf(order), "decline", 1);
    await approve(tokenOf(order), "buyer@customer.example");
    expect(await comeBack(order)).toBe(PAGES.cancelUrl);
    await runJobs({ delayedToo: true });
    expect(await account.statusOf(order.id)).toBe("declined");
  });
});
