import { beforeAll, describe, expect, it, vi } from "vitest";
import { narrow, pay, purchaseWith, setupWith, subscribe } from "../../test/support/gateway-calls";
import { newId } from "../platform/ids";
import { settings } from "../platform/settings";
import { paypalSimulator } from "../sandbox/paypal/paypal-simulator";
import { simulatedPayPalGateway } from "../sandbox/paypal/simulated-gateway";
import type { Simulator } from "../sandbox/simulator";
import { simulatedStripeGateway } from "../sandbox/stripe/simulated-gateway";
import { stripeSimulator } from "../sandbox/stripe/stripe-simulator";
import type { Gateway } from "./gateway";
import { createPayPalGateway } from "./paypal/paypal-gateway";
import { createStripeGateway } from "./stripe/stripe-gateway";

// What billing relies on from every gateway. `npm run test:providers` asks the same of the
// providers' own test systems, so nothing here may need a simulator without saying so.

type Subject = {
  gateway: Gateway;
  simulator?: Simulator;
  token: () => Promise<string>;
  decliningToken?: string;
};

const APPROVAL_WAIT_MS = 300_000;
const TEST_CARDS = { token: async () => "pm_card_visa", decliningToken: "pm_card_chargeDeclined" };

function simulated(): Subject[] {
  return [
    { gateway: simulatedStripeGateway(), simulator: stripeSimulator, ...TEST_CARDS },
    {
      gateway: simulatedPayPalGateway(),
      simulator: paypalSimulator,
      token: async () => "paypal_approved",
    },
  ];
}

function real(): Subject[] {
  const { stripe, paypal } = settings();
  if (!stripe && !paypal)
    throw new Error("Set STRIPE_SECRET_KEY or PAYPAL_CLIENT_ID to test keys.");
  if (stripe && !/^[sr]k_test_/.test(stripe.secretKey))
    throw new Error("STRIPE_SECRET_KEY is not a test key.");

  const subjects: Subject[] = stripe
    ? [{ gateway: createStripeGateway(stripe), ...TEST_CARDS }]
    : [];
  if (!paypal) return subjects;
  const gateway = createPayPalGateway({ ...paypal, environment: "sandbox" });
  return [...subjects, { gateway, token: () => approvedByHand(gateway) }];
}

/** PayPal has no test tokens: a person has to log in as a sandbox buyer and agree. */
async function approvedByHand(gateway: Gateway) {
  const setup = { ...setupWith(""), source: { kind: "approval" } as const };
  const { reference, action } = narrow(await gateway.saveMethod(setup), "needs_customer");
  if (action.provider === "paypal") console.log(`Agree as a sandbox buyer: ${action.approvalUrl}`);
  await vi.waitFor(
    async () => narrow(await gateway.finishSaving(setup.setupId, reference), "saved"),
    {
      timeout: APPROVAL_WAIT_MS,
      interval: 3000,
    },
  );
  return reference;
}

const subjects = process.env.PERSEAT_TEST_PROVIDERS === "real" ? real() : simulated();

describe.each(subjects)("the $gateway.provider gateway", (subject) => {
  const { gateway, simulator, decliningToken } = subject;
  let account: Awaited<ReturnType<typeof subscribe>>;

  beforeAll(async () => {
    account = await subscribe(gateway, purchaseWith(await subject.token()));
  }, APPROVAL_WAIT_MS);

  it("accepts its keys", async () => {
    expect(await gateway.checkAccess()).toEqual({ kind: "ok" });
  });

  it("takes a first purchase and keeps the method", async () => {
    const { paid, method } = account;
    expect(paid).toMatchObject({ amount: 3600, currency: "USD" });
    expect(await gateway.readMethod(method.reference)).toMatchObject({
      kind: "found",
      method: { provider: gateway.provider, reference: method.reference, last4: method.last4 },
    });
  });

  it("charges the stored method without the customer, and finds the payment again", async () => {
    const { outcome, request } = await pay(gateway, account.renewal({ amount: 1999 }));
    const paid = { kind: "succeeded", amount: 1999, currency: "USD", paymentId: request.paymentId };
    expect(outcome).toMatchObject(paid);
    expect(await gateway.lookUp(narrow(outcome, "succeeded").reference)).toMatchObject(paid);
  });

  it("takes one charge however often a payment is replayed", async () => {
    const renewal = account.renewal();
    const { chargeReference } = narrow((await pay(gateway, renewal)).outcome, "succeeded");
    expect((await pay(gateway, renewal)).outcome).toMatchObject({ chargeReference });

    if (!simulator) return;
    const charges = await simulator.listCharges(account.accountId);
    expect(charges.filter(({ paymentId }) => paymentId === renewal.paymentId)).toHaveLength(1);
  });

  it("does not report a paid charge as canceled", async () => {
    expect(await gateway.cancel(account.paid.reference)).toMatchObject({ kind: "succeeded" });
  });

  it.runIf(decliningToken)("reports a new method's decline", async () => {
    const { outcome } = await pay(gateway, purchaseWith(decliningToken!));
    expect(outcome).toMatchObject({ kind: "declined", reason: "declined" });
  });

  it.runIf(simulator).each([
    ["decline", { kind: "declined", forGood: false }],
    ["decline_for_good", { kind: "declined", forGood: true }],
    ["require_authentication", { kind: "declined", reason: "authentication_required" }],
    ["unreachable", { kind: "unavailable" }],
  ] as const)("takes nothing from a stored method set to %s", async (behavior, expected) => {
    const own = await subscribe(gateway, purchaseWith(await subject.token()));
    await simulator!.setBehavior(own.method.reference, behavior);
    expect((await pay(gateway, own.renewal())).outcome).toMatchObject(expected);
    expect(await simulator!.listCharges(own.accountId)).toHaveLength(1);
  });

  it("refunds once for each refund id, and no more than was paid", async () => {
    const paid = narrow((await pay(gateway, account.renewal())).outcome, "succeeded");
    const request = { ...paid, refundId: newId("ref"), amount: 1000 };
    const { refund } = narrow(await gateway.refund(request), "accepted");
    expect(refund).toMatchObject({ refundId: request.refundId, amount: 1000, status: "succeeded" });

    await simulator?.forgetKeys();
    expect(await gateway.refund(request)).toEqual({ kind: "accepted", refund });
    expect(await gateway.refund({ ...paid, refundId: newId("ref"), amount: 2601 })).toMatchObject({
      kind: "refused",
    });
    expect(await gateway.listRefunds(paid)).toEqual({ kind: "found", value: [refund] });
  });

  it(
    "removes a method for good",
    async () => {
      const { method, renewal } = await subscribe(gateway, purchaseWith(await subject.token()));
      expect(await gateway.removeMethod(method.reference)).toEqual({ kind: "gone" });
      expect(await gateway.removeMethod(method.reference)).toEqual({ kind: "gone" });
      expect(await gateway.readMethod(method.reference)).toEqual({ kind: "gone" });

      const request = renewal();
      const { outcome } = await gateway.prepare(request);
      const last =
        outcome.kind === "ready" ? await gateway.charge(request, outcome.reference) : outcome;
      expect(last).toMatchObject({ kind: "declined", forGood: true });
    },
    APPROVAL_WAIT_MS,
  );
});
