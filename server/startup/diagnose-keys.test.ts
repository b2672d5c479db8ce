import { afterEach, expect, test, vi } from "vitest";
import { diagnose } from "./diagnose";
import { freePort } from "./free-port";

// The real gateways, with a transport in place of the network. Only the key "right" is known to it.
const { answer } = vi.hoisted(() => ({
  answer: async ({ headers }: Request) =>
    [`Bearer sk_test_right`, `Basic ${btoa("client:right")}`].includes(headers.get("authorization"))
      ? Response.json({ object: "list", access_token: "token", token_type: "Bearer" })
      : Response.json({ error: { message: "Unknown key" } }, { status: 401 }),
}));
vi.mock("../gateways/stripe/stripe-gateway", async (original) => {
  const { createStripeGateway } = await original();
  return { createStripeGateway: (keys) => createStripeGateway(keys, answer) };
});
vi.mock("../gateways/paypal/paypal-gateway", async (original) => {
  const { createPayPalGateway } = await original();
  return { createPayPalGateway: (keys) => createPayPalGateway(keys, answer) };
});

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["right", "ok"],
  ["wrong", "FAIL"],
])("a %s key is reported as %s although there is no database yet", async (key, level) => {
  const environment = {
    DATABASE_URL: `postgres://perseat@127.0.0.1:${await freePort()}/perseat`,
    STRIPE_SECRET_KEY: `sk_test_${key}`,
    STRIPE_PUBLISHABLE_KEY: "pk_test_madeup",
    STRIPE_WEBHOOK_SECRET: "whsec_madeup",
    PAYPAL_CLIENT_ID: "client",
    PAYPAL_CLIENT_SECRET: key,
    PAYPAL_WEBHOOK_ID: "madeup",
  };
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);

  const levels = {};
  await diagnose((finding) => (levels[finding.subject] = finding.level));
  expect(levels).toMatchObject({ Database: "FAIL", "Stripe keys": level, "PayPal keys": level });
});
