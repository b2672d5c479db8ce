import { describe, expect, it } from "vitest";
import {
  narrow,
  pay,
  purchaseWith,
  setupWith,
  subscribe,
} from "../../../test/support/gateway-calls";
import { handleBrowserCall } from "./browser-api";
import { SIMULATED_PUBLISHABLE_KEY } from "./keys";
import { simulatedStripeGateway } from "./simulated-gateway";
import { stripeSimulator as simulator } from "./stripe-simulator";

const gateway = simulatedStripeGateway();

function fromBrowser(call: string, body: object, key = SIMULATED_PUBLISHABLE_KEY) {
  const init = { method: "POST", headers: { authorization: `Bearer ${key}` } };
  return handleBrowserCall(
    call,
    new Request("http://127.0.0.1", { ...init, body: JSON.stringify(body) }),
  );
}

async function challenged(token = "pm_card_authenticationRequired") {
  const { outcome, request, reference } = await pay(gateway, purchaseWith(token));
  const { clientSecret } = narrow(outcome, "needs_customer").action as { clientSecret: string };
  const charges = () => simulator.listCharges(request.customer.accountId);
  return { request, reference, clientSecret, charges };
}

describe("a new card", () => {
  it.each([
    ["visa", "4242"],
    ["mastercard", "4444"],
    ["amex", "0005"],
    ["discover", "1117"],
    ["jcb", "0505"],
  ])("may be a %s", async (brand, last4) => {
    const { method } = await subscribe(gateway, purchaseWith(`pm_card_${brand}`));
    expect(method).toMatchObject({ brand, last4, expMonth: 12, expYear: 2199 });
  });

  it.each([
    ["pm_card_diners", "unsupported_card"],
    ["pm_unknown", "method_gone"],
    ["pm_\u0000", "method_gone"],
  ])("is declined before any charge when its token is %j", async (token, reason) => {
    const declined = { kind: "declined", reason, forGood: true };
    expect((await gateway.prepare(purchaseWith(token))).outcome).toEqual(declined);
    expect(await gateway.saveMethod(setupWith(token))).toEqual(declined);
  });

  it.each([
    ["", "declined", false],
    ["InsufficientFunds", "insufficient_funds", false],
    ["ProcessingError", "processing_error", false],
    ["StolenCard", "declined", true],
    ["ExpiredCard", "expired_card", true],
    ["IncorrectCvc", "incorrect_details", true],
  ])("is declined as chargeDeclined%s says, also when looked up", async (name, reason, forGood) => {
    const { outcome, reference } = await pay(
      gateway,
      purchaseWith(`pm_card_chargeDeclined${name}`),
    );
    expect(outcome).toEqual({ kind: "declined", reason, forGood });
    expect(await gateway.lookUp(reference)).toEqual(outcome);
    expect(await gateway.saveMethod(setupWith(`pm_card_chargeDeclined${name}`))).toEqual(outcome);
  });

  it("is one method for one payment, and keeps its fingerprint in the next", async () => {
    const request = purchaseWith("pm_card_visa");
    const [first, again] = await Promise.all([gateway.prepare(request), gateway.prepare(request)]);
    expect(again).toEqual(first);

    const same = narrow(await gateway.saveMethod(setupWith("pm_card_visa")), "saved").method;
    const other = narrow(await gateway.saveMethod(setupWith("pm_card_amex")), "saved").method;
    expect(same.reference).not.toBe(first.method!.reference);
    expect(same.fingerprint).toBe(first.method!.fingerprint);
    expect(other.fingerprint).not.toBe(same.fingerprint);
  });

  it("cannot be one that another customer has saved", async () => {
    const { method } = await subscribe(gateway, purchaseWith("pm_card_visa"));
    const { outcome } = await gateway.prepare(purchaseWith(method.reference));
    expect(outcome).toMatchObject({ kind: "declined", reason: "method_gone" });
  });

  it("gets a new customer when Stripe no longer has the account's", async () => {
    const request = purchaseWith("pm_card_visa");
    request.customer.reference = "cus_deleted";
    const { method } = await subscribe(gateway, request);
    expect(method.customerReference).toMatch(/^cus_(?!deleted)/);
  });
});

describe("3-D Secure", () => {
  it("takes the money only once the customer has passed", async () => {
    const { request, reference, clientSecret, charges } = await challenged();
    expect(await charges()).toEqual([]);
    const shown = await (await fromBrowser("challenge", { clientSecret })).json();
    expect(shown).toEqual({ challenge: { last4: "3184", amount: "USD 36.00" } });

    await fromBrowser("answer", { clientSecret, passed: true });
    expect(await gateway.charge(request, reference)).toMatchObject({ kind: "succeeded" });
    expect(await charges()).toMatchObject([{ amount: 3600, last4: "3184" }]);
  });

  it("declines when the customer fails", async () => {
    const { reference } = await challenged();
    await simulator.actAsCustomer(reference, "refuse");
    const declined = { kind: "declined", reason: "authentication_failed", forGood: false };
    expect(await Promise.all([gateway.lookUp(reference), gateway.lookUp(reference)])).toEqual([
      declined,
      declined,
    ]);
    expect(await gateway.cancel(reference)).toEqual({ kind: "canceled" });
  });

  it("cannot be passed after the payment was canceled", async () => {
    const { reference, clientSecret, charges } = await challenged();
    expect(await gateway.cancel(reference)).toEqual({ kind: "canceled" });
    expect((await fromBrowser("answer", { clientSecret, passed: true })).status).toBe(400);
    expect(await charges()).toEqual([]);
  });

  it("leaves nothing to complete later when a renewal needed it", async () => {
    const { method, renewal, accountId } = await subscribe(gateway, purchaseWith("pm_card_visa"));
    await simulator.setBehavior(method.reference, "require_authentication");
    const { outcome, reference } = await pay(gateway, renewal());
    expect(outcome).toEqual({
      kind: "declined",
      reason: "authentication_required",
      forGood: false,
    });
    await expect(simulator.actAsCustomer(reference, "approve")).rejects.toThrow("canceled");
    expect(await simulator.listCharges(accountId)).toHaveLength(1);

    const present = await pay(gateway, renewal({ customerPresent: true }));
    expect(present.outcome.kind).toBe("needs_customer");
  });

  it("saves a card after the challenge, for that setup only", async () => {
    const setup = setupWith("pm_card_authenticationRequired");
    const { reference } = narrow(await gateway.saveMethod(setup), "needs_customer");
    await simulator.actAsCustomer(reference, "approve");
    const saved = await gateway.finishSaving(setup.setupId, reference);
    expect(saved).toMatchObject({ kind: "saved", method: { last4: "3184" } });
    expect(await gateway.saveMethod(setup)).toEqual(saved);
    expect(await gateway.finishSaving("set_other", reference)).toMatchObject({ kind: "declined" });
  });
});

describe("the browser's calls", () => {
  const digits = { brand: "visa", iin: "424242", last4: "4242" };
  const holder = { owner: "Demo Admin", country: "US", postalCode: "02110" };
  const card = { ...digits, ...holder, expMonth: 12, expYear: 2034 };

  it("make a token that pays", async () => {
    const { paymentMethod } = await (await fromBrowser("cards", card)).json();
    const { method } = await subscribe(gateway, purchaseWith(paymentMethod.id));
    expect(method).toMatchObject({ ...holder, reference: paymentMethod.id, expYear: 2034 });
  });

  it("refuse a whole card number, a wrong key and a wrong client secret", async () => {
    expect((await fromBrowser("cards", { ...card, number: "4242424242424242" })).status).toBe(400);
    expect((await fromBrowser("cards", { ...card, owner: "\u0000" })).status).toBe(400);
    expect((await fromBrowser("cards", card, "pk_test_other")).status).toBe(401);
    const { reference, charges } = await challenged();
    const guess = { clientSecret: `${reference}_secret_guess`, passed: true };
    expect((await fromBrowser("answer", guess)).status).toBe(400);
    expect(await charges()).toEqual([]);
  });
});
