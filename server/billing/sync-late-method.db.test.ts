import { expect, test } from "vitest";
import { newAccount, PAYPAL, VENDOR } from "../../test/support/accounts";
import { runJobs } from "../../test/support/jobs";
import { gatewayFor } from "../gateways/registry";
import { deleteAccount } from "../operations/accounts/delete-account";
import { continuePayment } from "../operations/payments/continue-payment";
import { purchaseSubscription } from "../operations/subscription/purchase-subscription";
import { approve } from "../sandbox/paypal/buyer";
import { DEMO_BUYER, LATE_AGREEMENT_BUYER, paypalStore } from "../sandbox/paypal/records";
import { syncLateMethod } from "./sync-late-method";

/** A first purchase that is paid, and none of whose events has been handled. */
async function paidBy(buyer) {
  const account = await newAccount();
  const { payment } = await purchaseSubscription(
    account.id,
    { cycle: "monthly", seats: { meetings: 3 }, paymentMethod: { provider: "paypal" } },
    VENDOR,
  );
  await approve(payment.action.reference, buyer);
  await continuePayment(account.id, { paymentId: payment.id });
  const { vault } = await paypalStore.get("order", payment.action.reference);
  return { ...account, vaultId: vault.id, methods: async () => (await account.read()).methods };
}

test("an agreement that PayPal makes after the payment becomes primary, and pays the renewal", async () => {
  const account = await paidBy(LATE_AGREEMENT_BUYER);
  expect(await account.status()).toBe("active");
  expect(await account.methods()).toEqual([]);

  expect(await runJobs()).toEqual([]);
  expect(await account.methods()).toMatchObject([
    { reference: account.vaultId, isPrimary: true, owner: LATE_AGREEMENT_BUYER },
  ]);
  await account.moveTo("2026-10-02T10:00:00Z");
  expect((await account.charges()).map(({ amount }) => amount)).toEqual([3600, 3600]);
});

test("an event that names only the account is not taken for an agreement added by hand", async () => {
  const account = await paidBy(LATE_AGREEMENT_BUYER);
  const announce = async (reference) =>
    syncLateMethod(await gatewayFor("paypal"), {
      kind: "late_method",
      reference,
      paymentReference: null,
      accountId: account.id,
    });
  await account.addMethod(PAYPAL);
  const [{ reference: addedByHand }] = await account.methods();

  for (const reference of [addedByHand, account.vaultId, account.vaultId])
    await announce(reference);
  expect(await account.methods()).toMatchObject([
    { reference: addedByHand, isPrimary: false },
    { reference: account.vaultId, isPrimary: true },
  ]);
});

test("the event changes nothing where the payment's answer had the agreement", async () => {
  const account = await paidBy(DEMO_BUYER);
  const before = await account.methods();
  expect(await runJobs()).toEqual([]);
  expect(before).toHaveLength(1);
  expect(await account.methods()).toEqual(before);
});

test("an agreement that comes after the account was deleted is cancelled at PayPal", async () => {
  const account = await paidBy(LATE_AGREEMENT_BUYER);
  await deleteAccount(account.id, {}, VENDOR);
  expect(await runJobs()).toEqual([]);
  expect(await account.methods()).toEqual([]);
  expect(await (await gatewayFor("paypal")).readMethod(account.vaultId)).toEqual({ kind: "gone" });
});
