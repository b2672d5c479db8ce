import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { NEW_YORK } from "../../test/support/accounts";
import { api, createAccount, expectProblem, perseat } from "../../test/support/api";
import { listTransactions, transactionSearchSchema } from "../views/transactions";

const subscription = { seats: { meetings: 3 } };

async function exported(account, query = "") {
  const { body } = await api(`GET /accounts/${account.id}/invoices/export?format=csv${query}`);
  const rows = parse(body, { bom: true, columns: true });
  return rows.map((row) => [row.Type, row.Status, row.Currency, row.Subtotal, row.Tax, row.Total]);
}

test("the export has credit notes as negative numbers, and a row for each currency of fees", async () => {
  const account = await createAccount({ business: NEW_YORK, subscription });
  for (const [currency, amount] of [
    ["USD", 25_000],
    ["JPY", 9_900],
  ]) {
    const payment = {
      reference: currency,
      eventType: "Demo",
      kind: "scheduling",
      amount,
      currency,
    };
    await perseat.reportCollectedPayment(account.id, payment);
  }
  await perseat.refundInvoice((await account.invoices())[0].id, { amount: 1040 });
  await account.moveClock("2026-10-01T00:00:00Z");

  expect(await exported(account)).toEqual([
    ["Transaction fees", "Paid", "JPY", "99", "0", "99"],
    ["Transaction fees", "Paid", "USD", "2.50", "0.00", "2.50"],
    ["Credit note", "Refunded", "USD", "-10.00", "-0.40", "-10.40"],
    ["Purchase", "Paid", "USD", "36.00", "1.44", "37.44"],
  ]);
  expect(await exported(account, "&type=purchase")).toHaveLength(1);
});

test.each(["00:00:00", "23:59:59"])(
  "a range includes both its days, for an invoice at %s UTC",
  async (time) => {
    const account = await createAccount({ testClock: `2026-09-02T${time}Z`, subscription });
    expect(await exported(account, "&from=2026-09-02&to=2026-09-02")).toHaveLength(1);
    expect(await exported(account, "&from=2026-09-03")).toEqual([]);
    expect(await exported(account, "&to=2026-09-01")).toEqual([]);
  },
);

test("a date that does not exist is refused by the export, and ignored by the page", async () => {
  const { id } = await createAccount();
  const answer = await api(`GET /accounts/${id}/invoices/export?format=csv&from=2026-02-30`);
  expectProblem(answer, 400, "invalid_request");
  const search = { from: "2026-02-30", to: "0000-01-01", type: "sms", cursor: ["a", "b"] };
  expect(transactionSearchSchema.parse(search)).toEqual({ type: "sms" });
});

test("pages neither skip nor repeat invoices that were issued at the same instant", async () => {
  const account = await createAccount({ subscription });
  const [purchase] = await account.invoices();
  for (const amount of [100, 200, 300]) await perseat.refundInvoice(purchase.id, { amount });

  const first = await listTransactions(account.id, {}, 2);
  const second = await listTransactions(account.id, { cursor: first.nextCursor }, 2);
  expect([...first.rows, ...second.rows].map(({ total }) => total)).toEqual([
    -300, -200, -100, 3600,
  ]);
  expect(second.nextCursor).toBeNull();
});
