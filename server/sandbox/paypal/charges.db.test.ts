import { describe, expect, it } from "vitest";
import { recordExchanges } from "../../../test/support/contract";
import { narrow } from "../../../test/support/gateway-calls";
import {
  amountsTaken,
  chargeRequest,
  readSimulatedEvent,
  renewalOn,
  waitingOrder,
} from "../../../test/support/paypal";
import { paypalSimulator as paypal } from "./paypal-simulator";
import { simulatedPayPalGateway } from "./simulated-gateway";

const gateway = simulatedPayPalGateway();
const CANCELLED = { kind: "declined", reason: "agreement_cancelled", forGood: true };

describe("a charge on an agreement", () => {
  it("takes the money in one call, once however many repeats race it", async () => {
    const { request, vaultId } = await renewalOn(gateway);
    expect((await gateway.prepare(request)).outcome).toEqual({ kind: "ready", reference: null });
    const [first, ...repeats] = await Promise.all(
      [1, 2, 3].map(() => gateway.charge(request, null)),
    );

    expect(first).toMatchObject({ kind: "succeeded", amount: 3600, paymentId: request.paymentId });
    expect(repeats).toEqual([first, first]);
    const { method } = narrow(await gateway.readMethod(vaultId), "found");
    expect(method).toMatchObject({ brand: "paypal", owner: "demo.buyer@paypal.example" });
    expect(await paypal.listCharges(request.customer.accountId)).toMatchObject([
      { amount: 3600, currency: "USD", last4: method.last4 },
    ]);
  });

  it.each([
    ["decline", { kind: "declined", reason: "declined", forGood: false }],
    ["decline_for_good", { kind: "declined", reason: "declined", forGood: true }],
    ["require_authentication", { kind: "declined", reason: "authentication_required" }],
  ] as const)("takes nothing on %s, nor on its replay", async (behavior, outcome) => {
    const { request, vaultId } = await renewalOn(gateway);
    await paypal.setBehavior(vaultId, behavior, 1);
    expect(await gateway.charge(request, null)).toMatchObject(outcome);
    expect(await gateway.charge(request, null)).toMatchObject(outcome);
    expect(await amountsTaken(request)).toEqual([]);
  });

  it("goes through under the same key once an outage is over", async () => {
    const { request, vaultId } = await renewalOn(gateway);
    await paypal.setBehavior(vaultId, "unreachable", 2);
    const kinds = [];
    for (let tries = 0; tries < 3; tries++) kinds.push((await gateway.charge(request, null)).kind);
    expect(kinds).toEqual(["unavailable", "unavailable", "succeeded"]);
    expect(await amountsTaken(request)).toEqual([3600]);
  });

  it("learns a lost answer by a replay, which is safe only while PayPal keeps the key", async () => {
    const { request, vaultId } = await renewalOn(gateway);
    await paypal.setBehavior(vaultId, "charge_then_drop");
    expect((await gateway.charge(request, null)).kind).toBe("unknown");
    expect((await gateway.charge(request, null)).kind).toBe("succeeded");
    expect(await amountsTaken(request)).toEqual([3600]);

    await paypal.forgetKeys();
    await gateway.charge(request, null);
    expect(await amountsTaken(request)).toEqual([3600, 3600]);
    expect(gateway.keyLifetimeMs).toBe(21_600_000);
  });

  it("sends a buyer who is present back to PayPal, and then captures", async () => {
    const { request, vaultId } = await renewalOn(gateway, { customerPresent: true });
    await paypal.setBehavior(vaultId, "require_authentication");
    const { reference } = narrow(await gateway.charge(request, null), "needs_customer");
    await paypal.actAsCustomer(reference, "approve");
    expect((await gateway.charge(request, reference)).kind).toBe("succeeded");
    expect(await amountsTaken(request)).toEqual([3600]);
  });

  it("hears of a cancelled agreement by its event", async () => {
    const { vaultId } = await renewalOn(gateway);
    const { subject } = await readSimulatedEvent(gateway, await paypal.cancelMethod(vaultId));
    expect(subject).toEqual({ kind: "method", reference: vaultId });
    expect(await gateway.readMethod(vaultId)).toEqual({ kind: "gone" });
    expect(await gateway.removeMethod(vaultId)).toEqual({ kind: "gone" });
  });

  it("finds an agreement cancelled without an event when it is charged", async () => {
    const { request, vaultId } = await renewalOn(gateway);
    expect(await paypal.cancelMethod(vaultId, { silently: true })).toEqual([]);
    expect(await gateway.charge(request, null)).toEqual(CANCELLED);
  });

  it.each([
    ["JPY", 3600, "3600"],
    ["HUF", 360_000, "3600"],
    ["EUR", 3600, "36.00"],
  ])("sends %s %i as %s and reads it back", async (currency, amount, value) => {
    const { transport, exchanges } = recordExchanges(paypal.handle);
    const { request } = await renewalOn(gateway, { currency, amount });
    const outcome = await simulatedPayPalGateway(transport).charge(request, null);
    expect(outcome).toMatchObject({ kind: "succeeded", amount, currency });
    const sent = JSON.parse(exchanges.at(-1)!.requestBody).purchase_units[0].amount;
    expect(sent).toEqual({ currency_code: currency, value });
  });

  it.each([
    ["INR", "PayPal does not take INR."],
    ["HUF", "PayPal takes HUF in whole units only, so not HUF 36.50."],
  ])("neither rounds %s 36.50 nor holds it against the agreement", async (currency, detail) => {
    const { request } = await renewalOn(gateway, { currency, amount: 3650 });
    const declined = { kind: "declined", reason: "amount_not_supported", forGood: false };
    expect(gateway.amountProblem(3650, currency)).toBe(detail);
    expect((await gateway.prepare(request)).outcome).toEqual(declined);
    expect(await gateway.charge(request, null)).toEqual(declined);
  });
});

describe("an order that the buyer approves", () => {
  it("is captured only after approval, and leaves an agreement that can be charged", async () => {
    const { request, reference } = await waitingOrder(gateway);
    const approvalUrl = `http://localhost:3000/sandbox/paypal/log-in?token=${reference}`;
    expect(await gateway.charge(request, reference)).toEqual({
      kind: "needs_customer",
      reference,
      action: { provider: "paypal", approvalUrl },
    });

    const event = await readSimulatedEvent(
      gateway,
      await paypal.actAsCustomer(reference, "approve"),
    );
    expect(event.subject).toEqual({ kind: "payment", reference, paymentId: request.paymentId });
    expect(await gateway.lookUp(reference)).toEqual({ kind: "ready", reference });
    const paid = narrow(await gateway.charge(request, reference), "succeeded");
    expect(await gateway.cancel(reference)).toEqual(paid);

    const source = { ...paid.method!, kind: "stored" } as const;
    await gateway.charge(chargeRequest(source, { customer: request.customer, amount: 900 }), null);
    expect(await amountsTaken(request)).toEqual([3600, 900]);
  });

  it("is not captured twice, even after a lost answer and a forgotten key", async () => {
    const { request, reference } = await waitingOrder(gateway, { saveMethod: false });
    await paypal.actAsCustomer(reference, "approve");
    await paypal.setBehavior(reference, "charge_then_drop");
    expect((await gateway.charge(request, reference)).kind).toBe("unknown");
    await paypal.forgetKeys();
    expect(await gateway.charge(request, reference)).toMatchObject({
      kind: "succeeded",
      method: null,
    });
    expect(await amountsTaken(request)).toEqual([3600]);
  });

  it("counts as canceled when abandoned, or once PayPal has forgotten it", async () => {
    const { request, reference } = await waitingOrder(gateway);
    await paypal.actAsCustomer(reference, "approve");
    expect(await gateway.cancel(reference)).toEqual({ kind: "canceled" });
    expect(await gateway.lookUp("LAPSED")).toEqual({ kind: "canceled" });
    expect(await amountsTaken(request)).toEqual([]);
  });
});

describe("a setup token", () => {
  it("is declined until approved, and then makes one agreement only", async () => {
    const { customer, returnUrl } = chargeRequest({ kind: "approval" });
    const asked = await gateway.saveMethod({
      setupId: "set_1",
      customer,
      source: { kind: "approval" },
      returnUrl,
    });
    const { reference: token } = narrow(asked, "needs_customer");
    const payWithIt = async () =>
      (await gateway.prepare(chargeRequest({ kind: "token", token }))).outcome.kind;
    expect(await gateway.finishSaving("set_1", token)).toEqual(asked);
    expect(await payWithIt()).toBe("declined");

    await paypal.actAsCustomer(token, "approve");
    const saved = narrow(await gateway.finishSaving("set_1", token), "saved");
    expect(await gateway.finishSaving("set_1", token)).toEqual(saved);
    expect(await payWithIt()).toBe("declined");
  });

  it.each(["UNKNOWN", "../not a token"])("is declined when it is %s", async (token) => {
    expect(await gateway.prepare(chargeRequest({ kind: "token", token }))).toMatchObject({
      outcome: { kind: "declined" },
      method: null,
    });
  });

  it("makes a new agreement for each payment with the sandbox's token, but not for a repeat", async () => {
    const request = chargeRequest({ kind: "token", token: "paypal_approved" });
    const { method } = await gateway.prepare(request);
    expect((await gateway.prepare(request)).method).toEqual(method);
    expect((await renewalOn(gateway)).vaultId).not.toBe(method!.reference);
  });
});
