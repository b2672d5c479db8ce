import { beforeEach, expect, test, vi } from "vitest";
import { sqlClient } from "../platform/database";
import { asBacklog } from "../platform/jobs";
import { SIMULATED_CREDENTIALS } from "../sandbox/paypal/credentials";
import type { ChargeRequest } from "./gateway";
import { createPayPalGateway } from "./paypal/paypal-gateway";
import { paceCalls } from "./rate-limit";
import { createStripeGateway } from "./stripe/stripe-gateway";

// Nothing really sleeps here: the tests read the waits that were asked for.
const sleep = vi.hoisted(() => vi.fn());
vi.mock("node:timers/promises", () => ({ setTimeout: sleep }));

const INTENTS = "http://127.0.0.1/v1/payment_intents";
const ONE_A_SECOND = { total: 1, perEndpoint: 1 };

/** Books the slots up to an instant that is ahead, so that later bookings do not depend on the clock. */
async function bookUp(names: string[], seconds: number) {
  const start = new Date(Date.now() + seconds * 1000).toISOString();
  await sqlClient()`
    insert into provider_slots select unnest(${names}::text[]), ${start}::text::timestamptz`;
  return async function millisecondsBooked() {
    const rows = await sqlClient()`
      select name, round(extract(epoch from free_at - ${start}::text::timestamptz) * 1000)::int as ms
      from provider_slots where name = any(${names}::text[])`;
    return Object.fromEntries(rows.map(({ name, ms }) => [name, ms]));
  };
}

beforeEach(async () => {
  sleep.mockReset();
  await sqlClient()`delete from provider_slots`;
});

test("processes share the slots of a provider, and of each endpoint whatever its id", async () => {
  const create = "stripe POST /v1/payment_intents";
  const confirm = "stripe POST /v1/payment_intents/:id/confirm";
  const booked = await bookUp(["stripe", create, confirm], 15);
  const limit = { total: 100, perEndpoint: 25 };
  const [web, worker] = [paceCalls("stripe", limit), paceCalls("stripe", limit)];

  await Promise.all([
    web("POST", INTENTS),
    web("POST", `${INTENTS}/pi_3Abc/confirm`),
    worker("POST", `${INTENTS}/pi_3Def/confirm`),
    worker("post", `${INTENTS}/pi_3Ghi/confirm`),
  ]);
  // At 97% of the limits, a call takes 41.24 ms of its endpoint and 10.31 ms of the provider.
  expect(await booked()).toEqual({ stripe: 41, [create]: 41, [confirm]: 124 });
  expect(sleep).toHaveBeenCalledTimes(4);
});

test("a customer's call goes ahead of a backlog that was waiting before it", async () => {
  const booked = await bookUp(["stripe"], 15);
  const pace = paceCalls("stripe", { total: 10, perEndpoint: 10 });
  sleep.mockReturnValueOnce(new Promise(() => {}));
  for (let charge = 0; charge < 50; charge++)
    void asBacklog(() => pace("POST", `${INTENTS}/pi_${charge}/cancel`));
  await vi.waitFor(() => expect(sleep).toHaveBeenCalledOnce(), 60_000);

  await pace("POST", `${INTENTS}/pi_50/cancel`);
  // Two slots of 103.09 ms: one of the fifty, and then the customer's.
  expect(await booked()).toEqual({ stripe: 206 });
});

test("without a limit, nothing is booked", async () => {
  await paceCalls("stripe", undefined)("POST", INTENTS);
  expect(await sqlClient()`select from provider_slots`).toHaveLength(0);
});

test.each(["stripe", "paypal"] as const)(
  "a %s charge that gets no slot in time is not sent, and counts as having moved no money",
  async (provider) => {
    const transport = vi.fn(async () =>
      Response.json({ access_token: "a", token_type: "Bearer", expires_in: 3600 }),
    );
    const keys = { secretKey: "sk_test_a", webhookSecret: "", rateLimit: ONE_A_SECOND };
    const gateway =
      provider === "stripe"
        ? createStripeGateway(keys, transport)
        : createPayPalGateway({ ...SIMULATED_CREDENTIALS, rateLimit: ONE_A_SECOND }, transport);
    // PayPal's token is fetched while there is still room.
    await gateway.lookUp("A1");
    transport.mockClear();
    await sqlClient()`update provider_slots set free_at = now() + interval '1 hour'`;

    const request: ChargeRequest = {
      paymentId: "pay_1",
      amount: 1200,
      currency: "USD",
      source: { kind: "stored", reference: "pm_1", customerReference: null },
      customer: { accountId: "acct_1", name: "Test Company", reference: null },
      saveMethod: false,
      customerPresent: false,
      returnUrl: "http://127.0.0.1/",
    };
    expect(await gateway.charge(request, provider === "stripe" ? "pi_1" : null)).toEqual({
      kind: "unavailable",
      detail: expect.stringContaining("rate limit"),
    });
    expect(transport).not.toHaveBeenCalled();
  },
);
