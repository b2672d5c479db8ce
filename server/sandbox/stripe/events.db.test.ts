import { afterEach, describe, expect, it, vi } from "vitest";
import { narrow, pay, purchaseWith, subscribe } from "../../../test/support/gateway-calls";
import { createStripeGateway } from "../../gateways/stripe/stripe-gateway";
import { newId } from "../../platform/ids";
import { simulatedStripeGateway } from "./simulated-gateway";
import { stripeSimulator as simulator } from "./stripe-simulator";

const gateway = simulatedStripeGateway();
const newAccount = (token = "pm_card_visa") => subscribe(gateway, purchaseWith(token));

async function subjectOf([eventId]: string[]) {
  const { body, headers } = await simulator.signEvent(eventId!);
  const event = narrow(await gateway.readEvent(body, headers), "verified");
  expect(event.id).toBe(eventId);
  return event.subject!;
}

afterEach(() => vi.useRealTimers());

describe("a webhook", () => {
  async function signed() {
    const [eventId] = await simulator.cancelMethod((await newAccount()).method.reference);
    return simulator.signEvent(eventId!);
  }

  it("is refused when unsigned, altered or signed with another secret", async () => {
    const { body, headers } = await signed();
    const other = createStripeGateway(
      { secretKey: "sk", webhookSecret: "whsec_" },
      simulator.handle,
    );
    expect((await gateway.readEvent(body, headers)).kind).toBe("verified");
    expect((await gateway.readEvent(body, new Headers())).kind).toBe("refused");
    expect((await gateway.readEvent(`${body} `, headers)).kind).toBe("refused");
    expect((await other.readEvent(body, headers)).kind).toBe("refused");
  });

  it("is refused when stale", async () => {
    const { body, headers } = await signed();
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 302_000 });
    expect((await gateway.readEvent(body, headers)).kind).toBe("refused");
  });

  it("names the payment that the customer has authenticated", async () => {
    const { request, reference } = await pay(
      gateway,
      purchaseWith("pm_card_authenticationRequired"),
    );
    const subject = await subjectOf(await simulator.actAsCustomer(reference, "approve"));
    expect(subject).toEqual({ kind: "payment", reference, paymentId: request.paymentId });
  });
});

describe("changes made at Stripe", () => {
  it("bring a renewed card's expiry and digits", async () => {
    const { reference, fingerprint } = (await newAccount()).method;
    const events = await simulator.renewCard(reference, { month: 3, year: 2031, last4: "1881" });
    expect(await subjectOf(events)).toEqual({ kind: "method", reference });
    const { method } = narrow(await gateway.readMethod(reference), "found");
    expect(method).toMatchObject({ expMonth: 3, expYear: 2031, last4: "1881" });
    expect(method.fingerprint).not.toBe(fingerprint);
  });

  it("show a silently detached card as gone at the next charge", async () => {
    const { method, renewal } = await newAccount();
    expect(await simulator.cancelMethod(method.reference, { silently: true })).toEqual([]);
    expect((await gateway.prepare(renewal())).outcome).toMatchObject({ reason: "method_gone" });
  });

  it("show a dashboard refund, and its later failure", async () => {
    const { paid, accountId } = await newAccount();
    const { reference, chargeReference } = paid;
    const subject = { kind: "refund", reference, chargeReference };
    expect(await subjectOf(await simulator.refundInDashboard(chargeReference, 500))).toEqual(
      subject,
    );
    const [refund] = narrow(await gateway.listRefunds(paid), "found").value;
    expect(refund).toMatchObject({ refundId: null, amount: 500, status: "succeeded" });

    expect(await subjectOf(await simulator.failRefund(refund!.reference))).toEqual(subject);
    expect(await gateway.listRefunds(paid)).toMatchObject({ value: [{ status: "failed" }] });
    expect(await simulator.listCharges(accountId)).toMatchObject([{ refunded: 0 }]);
  });

  it.each([
    ["pm_card_pendingRefund", "pending", "succeeded"],
    ["pm_card_refundFail", "succeeded", "failed"],
  ])("take a refund to %s from %s to %s", async (token, first, later) => {
    const { paid } = await newAccount(token);
    const outcome = await gateway.refund({ ...paid, refundId: newId("ref") });
    expect(outcome).toMatchObject({ refund: { status: first } });
    expect(await gateway.listRefunds(paid)).toMatchObject({ value: [{ status: later }] });
  });

  it.each(["won", "lost"] as const)("follow a dispute until it is %s", async (status) => {
    const { paid } = await newAccount();
    const { chargeReference } = paid;
    const { reference } = narrow(
      await subjectOf(await simulator.openDispute(chargeReference)),
      "dispute",
    );
    const dispute = { reference, chargeReference, amount: 3600, reason: "fraudulent" };
    expect(await gateway.readDispute(reference)).toMatchObject({
      value: { ...dispute, status: "open" },
    });
    expect((await gateway.refund({ ...paid, refundId: newId("ref") })).kind).toBe("refused");

    await simulator.closeDispute(chargeReference, status);
    expect(await gateway.readDispute(reference)).toMatchObject({ value: { ...dispute, status } });
  });

  it("are in the list of charges for their time, and no other", async () => {
    const from = new Date(Date.now() - 60_000);
    const { reference, chargeReference, paymentId } = (await newAccount()).paid;
    await simulator.refundInDashboard(chargeReference, 100);
    const { value } = narrow(await gateway.listCharges(from, new Date(+from + 600_000)), "found");
    const money = { amount: 3600, currency: "USD", refunded: 100 };
    expect(value.at(-1)).toEqual({ reference, chargeReference, paymentId, ...money });
    expect(await gateway.listCharges(new Date(0), new Date(1000))).toEqual({
      kind: "found",
      value: [],
    });
  });
});
