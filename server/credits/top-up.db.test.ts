import { expect, it } from "vitest";
import { newAccount, STAFF, subscribedAccount, VENDOR } from "../../test/support/accounts";
import { runJobs } from "../../test/support/jobs";
import { smsFrom, textCosting } from "../../test/support/sms";
import { runDueAccounts } from "../billing/run-due-accounts";
import { reportSms } from "../operations/credits/report-sms";
import { setAutoTopUp } from "../operations/credits/set-auto-top-up";
import { refundInvoice } from "../operations/invoices/refund-invoice";

const SETTING = { credits: 100, threshold: 20, monthlyCap: 1500 };

async function toppingUp() {
  const account = await subscribedAccount({ cycle: "annual" });
  await setAutoTopUp(account.id, SETTING, VENDOR);
  return {
    ...account,
    async spend(...costs) {
      for (const credits of costs)
        await reportSms(account.id, smsFrom(account.adminId, textCosting(credits)), VENDOR);
      expect(await runJobs()).toEqual([]);
    },
    current: async () => (await account.read()).account,
    topUps: async () => (await account.charges()).slice(1).map(({ amount }) => amount),
  };
}

it("charges and grants once while the payment is pending and the worker keeps running", async () => {
  const account = await toppingUp();
  await account.spend(4);
  expect(await account.topUps()).toEqual([]);
  await account.setBehavior("unreachable");
  await account.spend(1);
  for (let run = 0; run < 3; run++) {
    await runDueAccounts();
    await account.spend(1);
  }
  expect((await account.read()).openPayment).toMatchObject({ status: "pending" });
  await account.setBehavior("succeed");
  await account.moveTo("2026-09-03T10:00:00Z");
  expect(await account.topUps()).toEqual([1500]);
  expect((await account.current()).smsCredits).toBe(117);
});

it("waits for the next month once the cap is reached", async () => {
  const account = await toppingUp();
  await account.spend(5);
  await account.spend(...Array(10).fill(10));
  await account.moveTo("2026-09-30T23:59:59Z");
  expect(await account.topUps()).toEqual([1500]);
  await account.moveTo("2026-10-01T00:00:00Z");
  expect(await account.topUps()).toEqual([1500, 1500]);
  expect((await account.current()).smsCredits).toBe(120);
});

it.each(["decline", "require_authentication"])("turns off on %s, and says so", async (behavior) => {
  const account = await toppingUp();
  await account.setBehavior(behavior);
  await account.spend(5);
  expect(await account.current()).toMatchObject({ autoTopUp: null, smsCredits: 20 });
  expect(await account.emails("top_up_failed")).toHaveLength(1);
});

it("does not buy refunded credits again", async () => {
  const account = await toppingUp();
  await account.spend(5);
  await refundInvoice({ invoiceId: (await account.invoices()).at(-1).id }, STAFF);
  await account.moveTo("2026-10-02T00:00:00Z");
  expect(await account.current()).toMatchObject({ autoTopUp: null, smsCredits: 20 });
  expect(await account.topUps()).toEqual([1500]);
});

it.each([
  [{ credits: 150 }, "Choose 100, 200"],
  [{ threshold: 100 }, "below the 100 SMS credits"],
  [{ monthlyCap: 1499 }, "USD 15.00"],
  [{}, "needs a primary payment method"],
])("refuses a setting that could not work: %j", async (fields, reason) => {
  const { id } = await newAccount();
  await expect(setAutoTopUp(id, { ...SETTING, ...fields }, VENDOR)).rejects.toThrow(reason);
});
