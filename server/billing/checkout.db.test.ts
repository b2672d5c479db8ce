import { afterEach, describe, expect, test } from "vitest";
import {
  MASTERCARD,
  NEW_YORK,
  newAccount,
  PAYPAL,
  STAFF,
  subscribedAccount,
  UNTAXED,
  VENDOR,
  VISA,
} from "../../test/support/accounts";
import { parseCatalog } from "../domain/catalog";
import { updateAccount } from "../operations/accounts/update-account";
import { buyCredits } from "../operations/credits/buy-credits";
import { abandonPayment, continuePayment } from "../operations/payments/continue-payment";
import { markInvoicePaid } from "../operations/staff/mark-invoice-paid";
import { changeSeats } from "../operations/subscription/change-seats";
import { purchaseSubscription } from "../operations/subscription/purchase-subscription";
import { replaceCatalog } from "../platform/catalog";
import { simulatorFor } from "../sandbox/simulators";

const DECLINED = { provider: "stripe", token: "pm_card_chargeDeclined" } as const;
const NEEDS_BANK = { provider: "stripe", token: "pm_card_authenticationRequired" } as const;

const subscribe = (account, rest) =>
  purchaseSubscription(account.id, { cycle: "monthly", seats: { meetings: 3 }, ...rest }, VENDOR);
const businessOf = async (account) => (await account.read()).account.business;

afterEach(() => replaceCatalog());

describe("business details sent with an order", () => {
  // Each total has New York's 4% on top of 36.00, 15.00 and 129.60.
  test.each([
    ["a subscription", newAccount, subscribe, 3744],
    [
      "credits",
      newAccount,
      (account, rest) => buyCredits(account.id, { credits: 100, ...rest }, VENDOR),
      1560,
    ],
    [
      "annual seats",
      () => subscribedAccount({ cycle: "annual" }),
      (account, rest) => changeSeats(account.id, { seats: { meetings: 4 }, ...rest }, VENDOR),
      13478,
    ],
  ])("for %s are saved only once it is paid", async (_what, open, buy, total) => {
    const account = await open();
    await expect(
      buy(account, { business: NEW_YORK, paymentMethod: DECLINED }),
    ).rejects.toMatchObject({ code: "payment_declined" });
    expect(await businessOf(account)).toEqual(UNTAXED);

    await buy(account, { business: NEW_YORK, paymentMethod: VISA });
    expect(await businessOf(account)).toEqual(NEW_YORK);
    expect((await account.invoices()).at(-1)).toMatchObject({
      total,
      buyer: { business: NEW_YORK },
    });
  });

  test("are saved at once where nothing is charged now", async () => {
    const account = await subscribedAccount();
    await changeSeats(account.id, { seats: { meetings: 4 }, business: NEW_YORK }, VENDOR);
    expect(await businessOf(account)).toEqual(NEW_YORK);
  });

  test("are not saved by a payment that is abandoned", async () => {
    const account = await newAccount({ business: null });
    const { payment } = await subscribe(account, { business: NEW_YORK, paymentMethod: NEEDS_BANK });
    await abandonPayment(account.id, { paymentId: payment.id });
    expect(await businessOf(account)).toBeNull();
  });

  test("an order without any leaves an edit made while it was being paid", async () => {
    const account = await newAccount();
    const { payment } = await subscribe(account, { paymentMethod: NEEDS_BANK });
    await updateAccount(account.id, { business: NEW_YORK }, VENDOR);
    await simulatorFor("stripe").actAsCustomer(payment.action.reference, "approve");
    await continuePayment(account.id, { paymentId: payment.id });
    expect(await account.invoices()).toMatchObject([{ total: 3600, buyer: { business: UNTAXED } }]);
    expect(await businessOf(account)).toEqual(NEW_YORK);
  });
});

test("an order that costs nothing is still refused if it names no method of the account", async () => {
  const account = await newAccount({ prices: { meetings: { monthly: 0 } } });
  await expect(subscribe(account, { paymentMethod: { id: "mth_unknown" } })).rejects.toMatchObject({
    code: "not_found",
  });
  expect(await account.status()).toBe("new");
});

describe("an amount that the provider cannot express", () => {
  const sellAt = (currency, monthly) =>
    replaceCatalog(parseCatalog({ currency, products: { meetings: { monthly } } }));

  test.each([
    ["KWD", 1.255, VISA, "KWD 3.765 has more decimals than Stripe can move."],
    ["HUF", 1000.5, PAYPAL, "PayPal takes HUF in whole units only, so not HUF 3,001.50."],
  ])("in %s is refused before a payment starts", async (currency, price, paymentMethod, why) => {
    sellAt(currency, price);
    const account = await newAccount();
    await expect(subscribe(account, { paymentMethod })).rejects.toMatchObject({
      code: "invalid_request",
      details: { fields: { paymentMethod: why } },
    });
    expect(await account.payments()).toEqual([]);
  });

  /** A fourth seat is added for 16 of 30 days, and the four are then renewed. */
  async function renewWithProration(account) {
    await account.moveTo("2026-09-16T10:00:00Z");
    await changeSeats(account.id, { seats: { meetings: 4 } }, VENDOR);
    await account.moveTo("2026-10-02T10:00:00Z");
  }

  test("is renewed with the next method whose provider can", async () => {
    sellAt("HUF", 1000);
    const account = await subscribedAccount({ paymentMethod: PAYPAL });
    await account.addMethod(MASTERCARD);
    await renewWithProration(account);
    expect((await account.charges()).at(-1)).toMatchObject({
      amount: 53333 + 400000,
      last4: "4444",
    });
    expect(await account.status()).toBe("active");
  });

  test("fails the renewal with that reason if none can, and staff can settle it", async () => {
    sellAt("KWD", 1.25);
    const account = await subscribedAccount();
    await renewWithProration(account);
    expect(await account.status()).toBe("past_due");
    expect(await account.emails("payment_failed")).toMatchObject([
      { message: { amount: 667 + 5000, failures: [{ reason: "amount_not_supported" }] } },
    ]);

    const invoiceId = (await account.invoices())[1].id;
    await markInvoicePaid({ invoiceId, paidWith: "Bank transfer" }, STAFF);
    await account.moveTo("2026-11-02T10:00:00Z");
    expect((await account.charges()).map(({ amount }) => amount)).toEqual([3750, 5000]);
  });
});
