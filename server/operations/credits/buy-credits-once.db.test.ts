import { expect, test, vi } from "vitest";
import { newAccount, VISA } from "../../../test/support/accounts";
import { settlePaid } from "../../billing/settle-payment";
import { withAccount } from "../../billing/with-account";
import { gatewayFor } from "../../gateways/registry";
import { sqlClient } from "../../platform/database";
import { simulatorFor } from "../../sandbox/simulators";
import { buyCreditsOnce, NO_EARLIER_PAYMENT } from "./buy-credits-once";

async function checkout() {
  const account = await newAccount();
  const buy = async (after, paymentMethod = VISA, buyerId = account.adminId) => {
    const actor = { kind: "user", id: buyerId, name: "Test Admin" } as const;
    return (await buyCreditsOnce(account.id, { credits: 100, after, paymentMethod }, { actor }))
      .payment;
  };
  return { account, buy };
}

test("two tabs of one checkout pay once, and a checkout begun afterwards pays again", async () => {
  const { account, buy } = await checkout();
  const [first, second] = await Promise.all([buy(NO_EARLIER_PAYMENT), buy(NO_EARLIER_PAYMENT)]);
  expect(second.id).toBe(first.id);
  expect(await account.charges()).toHaveLength(1);

  await buy(first.id);
  expect((await account.read()).account.smsCredits).toBe(225);
});

test("another administrator's purchase is not taken for the buyer's own", async () => {
  const { account, buy } = await checkout();
  await buy(NO_EARLIER_PAYMENT, VISA, (await account.addUser("admin")).userId);
  await buy(NO_EARLIER_PAYMENT);
  expect(await account.charges()).toHaveLength(2);
});

test("a payment confirmed with the bank just before the page closed is not made again", async () => {
  const { account, buy } = await checkout();
  const waiting = await buy(NO_EARLIER_PAYMENT, {
    provider: "stripe",
    token: "pm_card_authenticationRequired",
  });
  await simulatorFor("stripe").actAsCustomer(waiting.action.reference, "approve");

  expect(await buy(NO_EARLIER_PAYMENT)).toMatchObject({ id: waiting.id, status: "succeeded" });
  expect(await account.charges()).toHaveLength(1);
});

test("a purchase that another process completes while this one waits for the lock is not repeated", async () => {
  const { account, buy } = await checkout();
  const earlier = await buy(NO_EARLIER_PAYMENT);
  await account.setBehavior("charge_then_drop", { times: 1 });
  const first = await buy(earlier.id, { id: (await account.read()).methods[0].id });

  let second;
  await withAccount(account.id, async (change) => {
    second = buy(earlier.id);
    const waiting = () => sqlClient()`
      select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    await vi.waitUntil(async () => (await waiting()).length > 0, 10_000);
    const payment = await change.payment(first.id);
    await settlePaid(change, payment, await (await gatewayFor("stripe")).lookUp(payment.reference));
  });

  expect(await second).toMatchObject({ id: first.id, status: "succeeded" });
  expect(await account.charges()).toHaveLength(2);
});
