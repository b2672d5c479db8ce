import { afterEach, expect, test, vi } from "vitest";
import { MASTERCARD, PAYPAL, subscribedAccount, VENDOR } from "../../test/support/accounts";
import { clearGateways } from "../gateways/registry";
import { makeMethodPrimary } from "../operations/methods/make-method-primary";
import { connectProviders } from "../startup/connect-providers";
import { paymentOptions } from "./payment-options";

const PAYER = { name: "Test Admin" };

afterEach(() => {
  vi.unstubAllEnvs();
  connectProviders();
});

test("the primary is listed first, and an expired card says why it cannot pay", async () => {
  const account = await subscribedAccount();
  await makeMethodPrimary(account.id, { methodId: await account.addMethod(MASTERCARD) }, VENDOR);
  const state = await account.read();
  Object.assign(state.methods[0], { expMonth: 8, expYear: 2026 });

  expect(paymentOptions(state, PAYER).methods).toMatchObject([
    { label: "Mastercard ending in 4444", isPrimary: true, isUsable: true },
    { label: "Visa ending in 4242", isUsable: false, note: "The card has expired." },
  ]);
});

test("a live vendor with Stripe alone offers only cards, and the browser gets no secret", async () => {
  const account = await subscribedAccount({ paymentMethod: PAYPAL });
  const state = await account.read();
  vi.stubEnv("PERSEAT_MODE", "live");
  vi.stubEnv("STRIPE_SECRET_KEY", "sk_example");
  vi.stubEnv("STRIPE_PUBLISHABLE_KEY", "pk_example");
  clearGateways();
  connectProviders();

  const { config, methods } = paymentOptions(state, PAYER);
  expect(config).toEqual({ card: { publishableKey: "pk_example", scriptUrl: null }, paypal: null });
  expect(methods).toMatchObject([{ brand: "paypal", isUsable: false }]);
});
