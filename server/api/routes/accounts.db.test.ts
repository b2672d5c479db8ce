import { describe, expect, it } from "vitest";
import { verifyWebhook } from "../../../client";
import { api, createAccount, expectProblem, perseat } from "../../../test/support/api";
import { webhookReceiver } from "../../../test/support/webhook-receiver";

const ONE_SEAT = { subscription: { seats: { meetings: 1 } } };

describe("accounts", () => {
  it("are found by their external id, which is unique", async () => {
    const { id, admin } = await createAccount({ externalId: "customer-7" });
    expect((await api("GET /accounts?externalId=customer-7")).body).toMatchObject({
      data: [{ id }],
      nextCursor: null,
    });
    expect((await api("GET /accounts?externalId=customer-8")).body.data).toEqual([]);
    const twin = {
      name: "Twin",
      admin: { name: admin.name, email: admin.email },
      externalId: "customer-7",
    };
    expectProblem(await api("POST /accounts", twin), 409, "already_exists");
  });

  it("are billed at their negotiated prices", async () => {
    const prices = { meetings: { monthly: 1000, annual: 10_800 } };
    const account = await createAccount({
      prices,
      subscription: { cycle: "annual", seats: { meetings: 3 } },
    });
    expect(await account.charges()).toMatchObject([{ amount: 32_400 }]);
  });

  it("change only what a PATCH names", async () => {
    const { id } = await createAccount();
    await perseat.updateAccount(id, { buyerDetails: "PO 12\nFloor 3" });
    expect(await perseat.updateAccount(id, { billingContacts: ["AP@acme.example"] })).toMatchObject(
      {
        name: "Test Company",
        buyerDetails: "PO 12\nFloor 3",
        billingContacts: ["ap@acme.example"],
        business: { city: "Portland" },
      },
    );
  });

  it("show nothing of the providers' records", async () => {
    const account = await createAccount(ONE_SEAT);
    const answers = [
      await account.read(),
      await account.paymentMethods(),
      await perseat.listPayments(account.id),
    ];
    expect(JSON.stringify(answers)).not.toMatch(/"(cus|pi|ch)_|reference|fingerprint/i);
  });

  it("end all access and billing when deleted, and keep their invoices", async () => {
    const account = await createAccount(ONE_SEAT);
    await perseat.assignSeat(account.id, account.admin.id, "meetings");
    expect((await perseat.deleteAccount(account.id)).status).toBe("deleted");

    expect(await perseat.getEntitlements(account.id, account.admin.id)).toEqual({
      access: false,
      products: { meetings: false, engagements: false },
    });
    expectProblem(
      await api(`POST /accounts/${account.id}/users/${account.admin.id}/sign-in-links`),
      409,
      "account_deleted",
    );
    await account.moveClock({ days: 90 });
    expect(await account.charges()).toHaveLength(1);
    expect(await account.invoices()).toHaveLength(1);
  });
});

describe("users and seats", () => {
  it("entitle the holder of a seat, and no more people than were paid for", async () => {
    const account = await createAccount(ONE_SEAT);
    const member = await account.addUser({ seats: ["meetings"] });
    const seatOf = (userId: string) => `/accounts/${account.id}/users/${userId}/seats/meetings`;

    expect(await perseat.getEntitlements(account.id, member.id)).toEqual({
      access: true,
      products: { meetings: true, engagements: false },
    });
    expectProblem(await api(`PUT ${seatOf(account.admin.id)}`), 409, "no_free_seat");
    expect(await api(`DELETE ${seatOf(member.id)}`)).toMatchObject({
      status: 200,
      body: { seats: [] },
    });
    expect(await api(`PUT ${seatOf(account.admin.id)}`)).toMatchObject({
      status: 200,
      body: { seats: ["meetings"] },
    });
  });

  it("keep their email, and the account its last administrator", async () => {
    const { id, admin } = await createAccount();
    const path = `/accounts/${id}/users/${admin.id}`;
    expectProblem(
      await api(`PATCH ${path}`, { email: "new@acme.example" }),
      400,
      "invalid_request",
    );
    expectProblem(await api(`PATCH ${path}`, { role: "member" }), 409, "last_administrator");
    expectProblem(await api(`DELETE ${path}`), 409, "last_administrator");
    expect((await api(`PATCH ${path}`, { name: "Renamed" })).body).toMatchObject({
      id: admin.id,
      name: "Renamed",
      role: "admin",
    });
  });

  it("are not reached through another account", async () => {
    const [account, other] = await Promise.all([createAccount(ONE_SEAT), createAccount()]);
    const path = `/accounts/${account.id}/users/${other.admin.id}`;
    for (const route of [
      `GET ${path}`,
      `DELETE ${path}`,
      `POST ${path}/sign-in-links`,
      `PUT ${path}/seats/meetings`,
    ])
      expectProblem(await api(route), 404, "not_found");
  });

  it("leave someone to hear of failed payments", async () => {
    const account = await createAccount(ONE_SEAT);
    const member = await account.addUser();
    const none = { advanceNotice: false, payments: false, failures: false, cardExpiry: false };
    const route = (userId: string) => `PUT /accounts/${account.id}/users/${userId}/notifications`;

    expectProblem(await api(route(account.admin.id), none), 409, "last_failure_recipient");
    expect((await api(route(member.id), { ...none, failures: true })).body).toEqual({
      ...none,
      failures: true,
    });
    expect((await api(route(account.admin.id), none)).body).toEqual(none);
  });
});

describe("payment methods", () => {
  it("are added as secondaries, made primary and removed", async () => {
    const account = await createAccount(ONE_SEAT);
    const path = `/accounts/${account.id}/payment-methods`;
    const added = await api(`POST ${path}`, { provider: "stripe", token: "pm_card_jcb" });
    expect(added).toMatchObject({
      status: 201,
      body: { provider: "stripe", brand: "jcb", status: "active", primary: false },
    });
    expect(await api(`POST ${path}/${added.body.id}/make-primary`)).toMatchObject({
      status: 200,
      body: { primary: true },
    });

    expect((await api(`DELETE ${path}/${added.body.id}`)).status).toBe(200);
    expect(await account.paymentMethods()).toMatchObject([
      { brand: "visa", last4: "4242", primary: true },
    ]);
  });

  it("follow what happens at the provider", async () => {
    const account = await createAccount(ONE_SEAT);
    const [visa] = await account.paymentMethods();
    const [quiet, loud] = [
      await account.addPaymentMethod("paypal_approved"),
      await account.addPaymentMethod("paypal_approved"),
    ];
    await perseat.setCardExpiry(visa.id, { month: 8, year: 2026 });
    await perseat.cancelAtProvider(quiet.id, { silently: true });
    await perseat.cancelAtProvider(loud.id);
    expect((await account.paymentMethods()).map(({ status }) => status)).toEqual([
      "cancelled",
      "active",
      "expired",
    ]);
  });
});

describe("the sandbox clock", () => {
  it("moves only forward, and only where there is one", async () => {
    const [account, onRealTime] = await Promise.all([
      createAccount(),
      createAccount({ testClock: null }),
    ]);
    const move = (id: string, to: string) => api(`POST /sandbox/accounts/${id}/clock`, { to });
    expectProblem(await move(account.id, "2026-09-01T00:00:00Z"), 400, "invalid_request");
    expect((await move(onRealTime.id, "2099-01-01T00:00:00Z")).status).toBe(409);
  });
});

describe("webhook endpoints", () => {
  it("get an event that the client verifies, and refuses once altered", async () => {
    const account = await createAccount(ONE_SEAT);
    const receiver = await webhookReceiver();
    const endpoint = await perseat.createWebhookEndpoint({ url: receiver.url });
    await perseat.assignSeat(account.id, account.admin.id, "meetings");

    const {
      data: [delivery],
    } = await perseat.listWebhookDeliveries(endpoint.id, { status: "pending" });
    const replay = () => perseat.replayWebhookDelivery(delivery.id, { idempotencyKey: "replay" });
    expect([await replay(), await replay()]).toMatchObject([
      { status: "delivered" },
      { attempts: 1 },
    ]);

    const [{ body, headers }] = receiver.received;
    expect(verifyWebhook(body, headers, endpoint.secret)).toEqual({
      type: "seat.assigned",
      timestamp: "2026-09-02T10:00:00.000Z",
      data: {
        accountId: account.id,
        externalId: null,
        userId: account.admin.id,
        product: "meetings",
      },
    });
    expect(() =>
      verifyWebhook(body.replace("meetings", "engagements"), headers, endpoint.secret),
    ).toThrow(/signature/);

    await perseat.deleteWebhookEndpoint(endpoint.id);
    expect((await perseat.listWebhookEndpoints()).data).toEqual([]);
  });
});
