import { describe, expect, it, vi } from "vitest";
import {
  narrow,
  pay,
  prepared,
  purchaseWith,
  subscribe,
} from "../../../test/support/gateway-calls";
import { recordExchanges } from "../../../test/support/contract";
import type { Transport } from "../../gateways/gateway";
import { createStripeGateway } from "../../gateways/stripe/stripe-gateway";
import { newId } from "../../platform/ids";
import { connectionDropped, connectionRefused } from "../behavior";
import { simulatedStripeGateway } from "./simulated-gateway";
import { stripeSimulator as simulator } from "./stripe-simulator";

const gateway = simulatedStripeGateway();
const newAccount = () => subscribe(gateway, purchaseWith("pm_card_visa"));

const answers = (status: number, body: object) => async () => Response.json(body, { status });
const fetchFails = (code: string) => () =>
  Promise.reject(
    new TypeError("fetch failed", { cause: Object.assign(new Error(code), { code }) }),
  );
const apiError = { error: { type: "api_error", message: "No" } };

describe("a charge that fails on the way", () => {
  it.each<[string, string, Transport]>([
    ["a refused connection", "unavailable", fetchFails("ECONNREFUSED")],
    ["an unknown host", "unavailable", fetchFails("ENOTFOUND")],
    ["status 403", "unavailable", answers(403, apiError)],
    ["status 429", "unavailable", answers(429, apiError)],
    ["a timeout", "unknown", fetchFails("ETIMEDOUT")],
    ["a closed socket", "unknown", fetchFails("UND_ERR_SOCKET")],
    ["status 409", "unknown", answers(409, apiError)],
    ["status 500", "unknown", answers(500, apiError)],
    ["status 500 without an error", "unknown", answers(500, {})],
    ["another kind of object", "unknown", answers(200, { object: "customer" })],
    ["a proxy's error page", "unknown", async () => new Response("<html>", { status: 502 })],
  ])("after %s is %s", async (_, kind, transport) => {
    const outcome = await simulatedStripeGateway(transport).charge(purchaseWith("pm_1"), "pi_1");
    expect(outcome.kind).toBe(kind);
  });

  it("is not sent again after a reset, where a refusal would hide the first try", async () => {
    const transport = vi.fn<Transport>().mockRejectedValue(connectionRefused());
    transport.mockRejectedValueOnce(connectionDropped());
    const outcome = await simulatedStripeGateway(transport).charge(purchaseWith("pm_1"), "pi_1");
    expect(outcome.kind).toBe("unknown");
    expect(transport).toHaveBeenCalledOnce();
  });

  it("is unavailable, not declined, with a bad key", async () => {
    const wrong = createStripeGateway(
      { secretKey: "sk_test_no", webhookSecret: "" },
      simulator.handle,
    );
    const { request, reference } = await prepared(gateway, (await newAccount()).renewal());
    const refused = { kind: "unavailable", detail: "Stripe refused the secret key" };
    expect(await wrong.checkAccess()).toEqual(refused);
    expect((await wrong.prepare(request)).outcome).toEqual(refused);
    expect(await wrong.charge(request, reference)).toEqual(refused);
    expect((await wrong.lookUp(reference)).kind).toBe("unknown");
  });

  it("goes through under the same key once an outage is over", async () => {
    const { method, renewal, accountId } = await newAccount();
    await simulator.setBehavior(method.reference, "unreachable", 2);
    const { request, reference } = await prepared(gateway, renewal());
    const kinds = [];
    for (let tries = 0; tries < 3; tries++)
      kinds.push((await gateway.charge(request, reference)).kind);
    expect(kinds).toEqual(["unavailable", "unavailable", "succeeded"]);
    expect(await simulator.listCharges(accountId)).toHaveLength(2);
  });

  it("is found, and taken once, when only the answer was lost", async () => {
    const { method, renewal, accountId } = await newAccount();
    await simulator.setBehavior(method.reference, "charge_then_drop");
    const { outcome, request, reference } = await pay(gateway, renewal());
    expect(outcome.kind).toBe("unknown");

    const paid = narrow(await gateway.lookUp(reference), "succeeded");
    expect(await gateway.charge(request, reference)).toEqual(paid);
    expect(await gateway.charge({ ...request, customerPresent: true }, reference)).toEqual(paid);
    await simulator.forgetKeys();
    expect(await gateway.charge(request, reference)).toEqual(paid);
    expect(await simulator.listCharges(accountId)).toHaveLength(2);
  });

  it("stays declined when it is repeated after its key has expired", async () => {
    const { method, renewal } = await newAccount();
    await simulator.setBehavior(method.reference, "decline", 1);
    const { outcome, request, reference } = await pay(gateway, renewal());
    await simulator.forgetKeys();
    expect(await gateway.charge(request, reference)).toEqual(narrow(outcome, "declined"));
  });
});

describe("idempotency", () => {
  it("lets five racing calls take one charge", async () => {
    const { renewal, accountId } = await newAccount();
    const request = renewal();
    const racers = await Promise.all([1, 2, 3, 4, 5].map(() => pay(gateway, request)));
    expect(racers.map(({ outcome }) => outcome.kind)).toEqual(Array(5).fill("succeeded"));
    expect(await simulator.listCharges(accountId)).toHaveLength(2);
  });

  it("will not prepare one payment for two amounts", async () => {
    const request = (await newAccount()).renewal();
    await prepared(gateway, request);
    expect((await gateway.prepare({ ...request, amount: 7200 })).outcome.kind).toBe("unavailable");
  });

  it("refunds once when the first answer was lost", async () => {
    const { paid, accountId } = await newAccount();
    const lossy = simulatedStripeGateway(async (request) => {
      const response = await simulator.handle(request);
      if (request.method === "POST") throw connectionDropped();
      return response;
    });
    const request = { ...paid, refundId: newId("ref"), amount: 600 };
    expect((await lossy.refund(request)).kind).toBe("unknown");
    await simulator.forgetKeys();
    expect((await gateway.refund(request)).kind).toBe("accepted");
    expect(await simulator.listCharges(accountId)).toMatchObject([{ refunded: 600 }]);
  });
});

describe("amounts", () => {
  it.each([
    ["JPY", 1200, "1200"],
    ["ISK", 1200, "120000"],
    ["MGA", 120_000, "1200"],
    ["KWD", 1250, "1250"],
  ])("in %s, %i goes to Stripe as %s and comes back whole", async (currency, amount, onWire) => {
    const { transport, exchanges } = recordExchanges(simulator.handle);
    const request = purchaseWith("pm_card_visa", { amount, currency });
    const { paid, accountId } = await subscribe(simulatedStripeGateway(transport), request);
    expect(new URLSearchParams(exchanges[1]!.requestBody).get("amount")).toBe(onWire);
    expect(paid).toMatchObject({ amount, currency });
    expect(await simulator.listCharges(accountId)).toMatchObject([{ amount, currency }]);
  });

  it("are never rounded to suit Stripe", async () => {
    const request = purchaseWith("pm_card_visa", { amount: 1255, currency: "KWD" });
    expect((await gateway.prepare(request)).outcome).toEqual({
      kind: "declined",
      reason: "amount_not_supported",
      forGood: false,
    });
  });

  it("below Stripe's minimum are declined", async () => {
    const { outcome } = await gateway.prepare(purchaseWith("pm_card_visa", { amount: 49 }));
    expect(outcome).toEqual({ kind: "declined", reason: "amount_too_small", forGood: false });
  });
});
