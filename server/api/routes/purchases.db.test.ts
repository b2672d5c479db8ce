import { describe, expect, it } from "vitest";
import { api, createAccount, expectProblem, perseat } from "../../../test/support/api";
import { pdfText } from "../../../test/support/pdf-text";

const card = (token: string) => ({ provider: "stripe", token });
const ORDER = { cycle: "monthly", seats: { meetings: 3 }, paymentMethod: card("pm_card_visa") };
const THREE_SEATS = { testClock: "2026-09-01T00:00:00Z", subscription: { seats: { meetings: 3 } } };
const NEW_YORK = {
  name: "Acme",
  country: "us",
  street: "1 Example St",
  city: "New York",
  state: "ny",
  postalCode: "10001",
};

describe("subscribing", () => {
  it("previews, refuses a stale total, and then charges what it showed", async () => {
    const account = await createAccount({ business: NEW_YORK });
    const route = `POST /accounts/${account.id}/subscription`;

    const preview = await api(`${route}?preview=true`, ORDER);
    expect(preview).toMatchObject({ status: 200, body: { subtotal: 3600, tax: 144, total: 3744 } });
    for (const stale of [
      await api(route, { ...ORDER, expectedTotal: 3600 }),
      await api(`${route}?expectedTotal=3600`, ORDER),
    ]) {
      expectProblem(stale, 409, "amount_changed");
      expect(stale.body.total).toBe(3744);
    }
    expect(await account.charges()).toEqual([]);

    expect(await api(route, { ...ORDER, expectedTotal: 3744 })).toMatchObject({
      status: 201,
      body: {
        status: "active",
        now: "2026-09-02T10:00:00.000Z",
        smsCredits: 25,
        subscription: {
          cycle: "monthly",
          nextCycle: "monthly",
          periodStart: "2026-09-02T10:00:00.000Z",
          periodEnd: "2026-10-02T10:00:00.000Z",
          seats: { meetings: { paid: 3, next: 3, assigned: 0 } },
        },
      },
    });
    expect(await account.charges()).toEqual([
      { amount: 3744, currency: "USD", refunded: 0, last4: "4242" },
    ]);
    expect(await account.invoices()).toMatchObject([
      { type: "purchase", status: "paid", taxRate: "4", total: 3744, lines: preview.body.lines },
    ]);
    expectProblem(await api(route, ORDER), 409, "already_subscribed");
  });

  it("mails the invoice to the acting administrator, and serves its PDF", async () => {
    const account = await createAccount();
    const buyer = await account.addUser({ role: "admin" });
    await api(`POST /accounts/${account.id}/subscription`, ORDER, {
      "perseat-acting-user": buyer.id,
    });

    const [{ id, number }] = await account.invoices();
    expect(await account.emails("order_confirmation")).toMatchObject([
      { to: buyer.email, attachments: [{ filename: `${number}.pdf` }] },
    ]);
    const pdf = await api(`GET /invoices/${id}/pdf`);
    expect(pdf.headers.get("content-type")).toBe("application/pdf");
    expect(await pdfText(pdf.body)).toContain(number);
  });

  it("charges once for simultaneous requests with one key", async () => {
    const account = await createAccount();
    const buy = () =>
      api(`POST /accounts/${account.id}/subscription`, ORDER, { "idempotency-key": account.id });
    await Promise.all([buy(), buy(), buy()]);
    expect(await buy()).toMatchObject({ status: 201, body: { status: "active" } });
    expect(await account.charges()).toHaveLength(1);
  });

  it("answers a decline with 402, and changes nothing", async () => {
    const account = await createAccount();
    const paymentMethod = card("pm_card_chargeDeclined");
    expectProblem(
      await api(`POST /accounts/${account.id}/subscription`, { ...ORDER, paymentMethod }),
      402,
      "payment_declined",
    );
    expect(await account.read()).toMatchObject({ status: "new", subscription: null });
    expect([await account.invoices(), await account.paymentMethods()]).toEqual([[], []]);
  });
});

describe("a subscription", () => {
  it("renews with the invoice that the next payment announced", async () => {
    const account = await createAccount(THREE_SEATS);
    await account.moveClock("2026-09-15T00:00:00Z");
    await perseat.changeSeats(account.id, { seats: { meetings: 4 } });

    const next = await perseat.getNextPayment(account.id);
    expect(next).toMatchObject({
      date: "2026-10-01T00:00:00.000Z",
      total: 5440,
      lines: [
        { kind: "proration", product: "meetings", quantity: 1, amount: 640 },
        { kind: "seats", product: "meetings", quantity: 4, unitPrice: 1200, amount: 4800 },
      ],
    });
    await account.moveClock(next.date);
    expect((await account.invoices())[0]).toMatchObject({
      type: "renewal",
      status: "paid",
      issuedAt: next.date,
      lines: next.lines,
    });
  });

  it("switches cycle at the next billing date, and takes the switch back", async () => {
    const { id } = await createAccount(THREE_SEATS);
    expect((await perseat.switchCycle(id, { cycle: "annual" })).subscription).toMatchObject({
      cycle: "monthly",
      nextCycle: "annual",
    });
    expect((await perseat.getNextPayment(id)).total).toBe(38_880);
    await perseat.switchCycle(id, { cycle: "monthly" });
    expect((await perseat.getNextPayment(id)).total).toBe(3600);
  });

  it("pauses at the end of the period once cancelled", async () => {
    const account = await createAccount(THREE_SEATS);
    expect((await perseat.cancelSubscription(account.id)).status).toBe("active");
    expectProblem(await api(`GET /accounts/${account.id}/next-payment`), 404, "not_found");
    expect(await account.moveClock({ days: 30 })).toMatchObject({
      status: "paused",
      subscription: null,
    });
  });

  it("takes no more seats and no switch until an unpaid renewal is paid", async () => {
    const account = await createAccount(THREE_SEATS);
    const path = `/accounts/${account.id}/subscription`;
    await account.setBehavior("decline");
    expect((await account.moveClock({ days: 32 })).status).toBe("past_due");
    expectProblem(
      await api(`PUT ${path}/seats`, { seats: { meetings: 4 } }),
      409,
      "renewal_unpaid",
    );
    expectProblem(await api(`PUT ${path}/cycle`, { cycle: "annual" }), 409, "renewal_unpaid");

    expect((await api(`POST ${path}/resume-payment?preview=true`)).body.total).toBe(3600);
    expect(
      await api(`POST ${path}/resume-payment`, { paymentMethod: card("pm_card_amex") }),
    ).toMatchObject({
      status: 200,
      body: { status: "active", subscription: { periodEnd: "2026-11-01T00:00:00.000Z" } },
    });
  });
});

describe("a payment that does not finish at once", () => {
  it("carries the page on which to authenticate it", async () => {
    const account = await createAccount(THREE_SEATS);
    await account.setBehavior("require_authentication");
    const answer = await api(`POST /accounts/${account.id}/sms-credits`, { credits: 100 });
    expectProblem(answer, 402, "authentication_required");

    const { payment } = answer.body;
    const actionUrl = `http://localhost:3000/accounts/${account.id}/billing/payments/${payment.id}`;
    expect(payment).toMatchObject({ status: "requires_action", amount: 1500, actionUrl });
    expect(await perseat.getPayment(payment.id)).toEqual(payment);
    expect(JSON.stringify(answer.body)).not.toContain("_secret_");
  });

  it("answers 202 while the outcome is unknown, and settles with no second request", async () => {
    const account = await createAccount(THREE_SEATS);
    await account.setBehavior("unreachable");
    const answer = await api(`POST /accounts/${account.id}/sms-credits`, { credits: 200 });
    expect(answer).toMatchObject({ status: 202, body: { status: "pending", actionUrl: null } });

    await account.setBehavior("succeed");
    expect((await account.moveClock({ days: 1 })).smsCredits).toBe(225);
    expect((await perseat.getPayment(answer.body.id)).status).toBe("succeeded");
    expect((await account.charges()).map(({ amount }) => amount)).toEqual([2500, 3600]);
  });
});

describe("refunds", () => {
  it("give back a renewal, previewed in negative amounts, once", async () => {
    const account = await createAccount(THREE_SEATS);
    const route = `POST /accounts/${account.id}/subscription/refund`;
    expectProblem(await api(route), 409, "nothing_to_refund");
    await account.moveClock({ days: 31 });

    expect((await api(`${route}?preview=true`)).body.total).toBe(-3600);
    expect(await api(route, { expectedTotal: -3600 })).toMatchObject({
      status: 200,
      body: { status: "paused" },
    });
    expect(await account.charges()).toMatchObject([{ refunded: 3600 }, { refunded: 0 }]);
    expect((await api(route)).status).toBe(409);
  });

  it("of an invoice never pass what is left of it", async () => {
    const account = await createAccount(THREE_SEATS);
    const [{ id }] = await account.invoices();
    const route = `POST /invoices/${id}/refunds`;

    expect(await api(route, { amount: 1000 })).toMatchObject({
      status: 201,
      body: { type: "credit_note", total: -1000, creditedInvoiceId: id },
    });
    expect(await perseat.getInvoice(id)).toMatchObject({ status: "paid", amountRefunded: 1000 });
    expect((await api(route, { amount: 2601 })).status).toBe(409);
    expect((await api(route)).body.total).toBe(-2600);
    expect(await perseat.getInvoice(id)).toMatchObject({
      status: "refunded",
      amountRefunded: 3600,
    });
    expect(await account.charges()).toMatchObject([{ amount: 3600, refunded: 3600 }]);
  });

  it("are refused to another account's administrator", async () => {
    const [account, other] = await Promise.all([createAccount(THREE_SEATS), createAccount()]);
    const [{ id }] = await account.invoices();
    expectProblem(
      await api(`POST /invoices/${id}/refunds`, {}, { "perseat-acting-user": other.admin.id }),
      403,
      "forbidden",
    );
  });
});
