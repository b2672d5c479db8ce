import { expect, test } from "vitest";
import { PAYPAL, subscribedAccount, VENDOR } from "../../../test/support/accounts";
import { runJobs } from "../../../test/support/jobs";
import { gatewayFor } from "../../gateways/registry";
import { readEntitlements } from "../../views/entitlements";
import { changeSeats } from "../subscription/change-seats";
import { deleteAccount } from "./delete-account";

/** It owes 6.40 for a fourth seat. */
async function owing() {
  const account = await subscribedAccount({ at: "2026-09-01T00:00:00Z" });
  await account.moveTo("2026-09-15T00:00:00Z");
  await changeSeats(account.id, { seats: { meetings: 4 } }, VENDOR);
  return account;
}

const history = async (account) =>
  (await account.invoices()).map(({ status, total }) => [status, total]);

test("bills what is owed, removes the methods at their providers, and ends access and billing", async () => {
  const account = await owing();
  await account.addMethod(PAYPAL);
  const { methods } = await account.read();
  await deleteAccount(account.id, { confirmName: "Test Account" }, VENDOR);
  expect(await runJobs()).toEqual([]);
  await account.moveTo("2027-01-01T00:00:00Z");

  expect(await history(account)).toEqual([
    ["paid", 3600],
    ["paid", 640],
  ]);
  expect(await account.read()).toMatchObject({
    account: { status: "deleted", nextDueAt: null },
    methods: [],
  });
  for (const { provider, reference } of methods)
    expect(await (await gatewayFor(provider)).readMethod(reference)).toEqual({ kind: "gone" });
  expect((await readEntitlements(account.id, account.adminId)).access).toBe(false);
  await expect(changeSeats(account.id, { seats: { meetings: 5 } }, VENDOR)).rejects.toMatchObject({
    code: "account_deleted",
  });
});

test("a failed last charge does not block it, and is not tried again", async () => {
  const account = await owing();
  await account.setBehavior("decline", { times: 1 });
  await deleteAccount(account.id, {}, VENDOR);
  await account.moveTo("2027-01-01T00:00:00Z");
  expect(await history(account)).toEqual([
    ["paid", 3600],
    ["open", 640],
  ]);
  expect(await account.read()).toMatchObject({ account: { status: "deleted" }, methods: [] });
});

test("an unpaid renewal is voided, and only the seats already used are billed", async () => {
  const account = await owing();
  await account.setBehavior("decline", { times: 1 });
  await account.moveTo("2026-10-02T00:00:00Z");
  await deleteAccount(account.id, {}, VENDOR);
  expect(await history(account)).toEqual([
    ["paid", 3600],
    ["void", 5440],
    ["paid", 640],
  ]);
});

test("a mistyped name deletes nothing", async () => {
  const account = await owing();
  await expect(deleteAccount(account.id, { confirmName: "Test" }, VENDOR)).rejects.toMatchObject({
    code: "invalid_request",
  });
  expect(await account.status()).toBe("active");
});
