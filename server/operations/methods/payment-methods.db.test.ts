import { expect, test } from "vitest";
import {
  MASTERCARD,
  newAccount,
  PAYPAL,
  subscribedAccount,
  VENDOR,
  VISA,
} from "../../../test/support/accounts";
import { runJobs } from "../../../test/support/jobs";
import { deliverAndHandle } from "../../sandbox/deliver-event";
import { simulatorFor } from "../../sandbox/simulators";
import { addPaymentMethod, finishAddingMethod } from "./add-payment-method";
import { makeMethodPrimary } from "./make-method-primary";
import { removePaymentMethod } from "./remove-payment-method";

const listed = async (account) =>
  (await account.read()).methods.map(({ brand, isPrimary }) =>
    isPrimary ? `${brand} (primary)` : brand,
  );

test("none can be added before the first purchase", async () => {
  await expect((await newAccount()).addMethod(VISA)).rejects.toMatchObject({
    code: "first_purchase_required",
  });
});

test("the same card twice is one row, which still pays", async () => {
  const account = await subscribedAccount();
  await Promise.all([account.addMethod(VISA), account.addMethod(VISA)]);
  expect(await runJobs()).toEqual([]);
  await account.moveTo("2026-10-02T10:00:00Z");
  expect([await listed(account), (await account.charges()).length]).toEqual([
    ["visa (primary)"],
    2,
  ]);
});

test("PayPal is stored only once the buyer has agreed there", async () => {
  const account = await subscribedAccount();
  const { setupId, reference } = await addPaymentMethod(account.id, { provider: "paypal" }, VENDOR);
  expect((await finishAddingMethod(account.id, { setupId }, VENDOR)).status).toBe(
    "requires_action",
  );
  await simulatorFor("paypal").actAsCustomer(reference, "approve");
  await expect(
    finishAddingMethod((await newAccount()).id, { setupId }, VENDOR),
  ).rejects.toMatchObject({ code: "not_found" });
  await finishAddingMethod(account.id, { setupId }, VENDOR);
  expect(await listed(account)).toEqual(["visa (primary)", "paypal"]);
});

test("exactly one is primary, whatever is asked at once", async () => {
  const account = await subscribedAccount();
  const ids = [
    await account.addMethod(MASTERCARD),
    await account.addMethod(PAYPAL),
    (await account.read()).methods[0].id,
  ];
  await Promise.all(ids.map((methodId) => makeMethodPrimary(account.id, { methodId }, VENDOR)));
  expect((await account.read()).methods.filter(({ isPrimary }) => isPrimary)).toHaveLength(1);
});

test("the oldest usable method follows a removed primary, and with none left the renewal fails", async () => {
  const account = await subscribedAccount();
  await account.addMethod(PAYPAL);
  await account.addMethod(MASTERCARD);
  const [visa, paypal, mastercard] = (await account.read()).methods;
  await deliverAndHandle("paypal", await simulatorFor("paypal").cancelMethod(paypal.reference));
  await removePaymentMethod(account.id, { methodId: visa.id }, VENDOR);
  expect(await listed(account)).toEqual(["paypal", "mastercard (primary)"]);

  for (const { id } of [mastercard, paypal])
    await removePaymentMethod(account.id, { methodId: id }, VENDOR);
  await account.moveTo("2026-10-02T10:00:00Z");
  expect(await account.status()).toBe("past_due");
});

test("a card that its issuer renews gets its new digits and expiry", async () => {
  const account = await subscribedAccount();
  await deliverAndHandle(
    "stripe",
    await simulatorFor("stripe").renewCard((await account.read()).methods[0].reference, {
      month: 3,
      year: 2031,
      last4: "1881",
    }),
  );
  expect((await account.read()).methods).toMatchObject([
    { last4: "1881", expMonth: 3, expYear: 2031 },
  ]);
});
