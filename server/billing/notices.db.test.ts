import { expect, test } from "vitest";
import { MASTERCARD, subscribedAccount, VENDOR } from "../../test/support/accounts";
import { cancelSubscription } from "../operations/subscription/cancel-subscription";
import { buyCredits } from "../operations/credits/buy-credits";
import { removeUser } from "../operations/users/remove-user";
import { setNotifications } from "../operations/users/set-notifications";
import { deliverAndHandle } from "../sandbox/deliver-event";
import { simulatorFor } from "../sandbox/simulators";

const NONE = { advanceNotice: false, payments: false, failures: false, cardExpiry: false };
const choose = (account, choices) =>
  setNotifications(
    account.id,
    { users: choices.map(([userId, kinds]) => ({ userId, ...NONE, ...kinds })) },
    VENDOR,
  );
const recipients = async (account, kind) => (await account.emails(kind)).map(({ to }) => to);
const expiryNotices = async (account) =>
  (await account.emails("card_expiring")).map(({ createdAt, message }) => [
    createdAt.toISOString(),
    message.daysLeft,
  ]);

async function expire(account, month, index = 0) {
  const { reference } = (await account.read()).methods[index];
  await deliverAndHandle(
    "stripe",
    await simulatorFor("stripe").renewCard(reference, { month, year: 2026 }),
  );
}

test("each kind goes once to exactly those who chose it", async () => {
  const account = await subscribedAccount();
  const users = Object.fromEntries(
    await Promise.all(Object.keys(NONE).map(async (kind) => [kind, await account.addUser()])),
  );
  await choose(account, [
    [account.adminId, {}],
    ...Object.entries(users).map(([kind, { userId }]) => [userId, { [kind]: true }]),
  ]);
  await expire(account, 10);
  await account.setBehavior("decline", { times: 1 });
  await account.moveTo("2026-10-12T00:00:00Z");

  expect(await recipients(account, "advance_notice")).toEqual([users.advanceNotice.email]);
  expect(await recipients(account, "payment_failed")).toEqual([users.failures.email]);
  expect(await recipients(account, "invoice_issued")).toEqual([users.payments.email]);
  expect(await recipients(account, "payment_receipt")).toEqual([users.payments.email]);
  expect(await recipients(account, "card_expiring")).toEqual([users.cardExpiry.email]);
});

test("the buyer gets the Order confirmation whatever they chose", async () => {
  const account = await subscribedAccount();
  const buyer = await account.addUser("admin");
  await buyCredits(
    account.id,
    { credits: 100 },
    { actor: { kind: "user", id: buyer.userId, name: "Test User" } },
  );
  expect(await recipients(account, "order_confirmation")).toEqual([
    account.adminEmail,
    account.adminEmail,
    buyer.email,
  ]);
});

test("the last failure recipient cannot be switched off, and the administrators take over from a removed one", async () => {
  const account = await subscribedAccount();
  await expect(choose(account, [[account.adminId, {}]])).rejects.toMatchObject({
    code: "last_failure_recipient",
  });

  const { userId } = await account.addUser();
  await choose(account, [
    [account.adminId, {}],
    [userId, { failures: true }],
  ]);
  await removeUser(account.id, { userId }, VENDOR);
  await expect(choose(account, [[account.adminId, {}]])).rejects.toMatchObject({
    code: "last_failure_recipient",
  });
  await expect(removeUser(account.id, { userId: account.adminId }, VENDOR)).rejects.toMatchObject({
    code: "last_administrator",
  });
});

test("a card's expiry is announced 21, 11 and 1 days before the first of the next month", async () => {
  const account = await subscribedAccount({ at: "2026-05-02T10:00:00Z", cycle: "annual" });
  await expire(account, 5);
  await account.moveTo("2026-07-01T00:00:00Z");
  expect(await expiryNotices(account)).toEqual([
    ["2026-05-11T00:00:00.000Z", 21],
    ["2026-05-21T00:00:00.000Z", 11],
    ["2026-05-31T00:00:00.000Z", 1],
  ]);
});

test("notices start from when the card matters, and stop once no renewal lies ahead", async () => {
  const account = await subscribedAccount({ at: "2026-05-15T10:00:00Z" });
  await expire(account, 5);
  await account.moveTo("2026-05-25T00:00:00Z");
  await cancelSubscription(account.id, {}, VENDOR);
  await account.moveTo("2026-06-05T00:00:00Z");
  expect(await expiryNotices(account)).toEqual([["2026-05-21T00:00:00.000Z", 11]]);
});

test("a secondary's expiry is announced only once it has paid a renewal", async () => {
  const account = await subscribedAccount({ at: "2026-04-15T10:00:00Z" });
  await account.addMethod(MASTERCARD);
  await expire(account, 5, 1);
  await account.setBehavior("decline");
  await account.moveTo("2026-06-01T00:00:00Z");
  expect((await expiryNotices(account)).map(([, daysLeft]) => daysLeft)).toEqual([11, 1]);
});
