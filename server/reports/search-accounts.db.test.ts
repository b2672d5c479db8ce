import { eq } from "drizzle-orm";
import { beforeAll, expect, test } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { disputes, payments } from "../../db/schema/payments";
import { subscribedAccount } from "../../test/support/accounts";
import { db } from "../platform/database";
import { deliverAndHandle } from "../sandbox/deliver-event";
import { simulatorFor } from "../sandbox/simulators";
import { accountSearchSchema, searchAccounts } from "./search-accounts";

const search = (query) => searchAccounts(accountSearchSchema.parse(query));
const ids = async (query) => (await search(query)).rows.map(({ id }) => id);

beforeAll(async () => {
  const createdAt = new Date();
  const shops = Array.from({ length: 30 }, (_, index) => ({
    id: `shop_${index}`,
    name: `Shop ${index}`,
    createdAt,
  }));
  await db()
    .insert(accounts)
    .values([
      { id: "bakery", name: "O'Brien & Söhne (Bakery)", externalId: "Crm-7", createdAt },
      { id: "gone", name: "Closed Bakery", status: "deleted", createdAt },
      { id: "signs", name: "!!!", createdAt },
      ...shops,
    ]);
});

test.each([
  ["bak", ["gone", "bakery"]],
  ["  BAKERY o'bri ", ["bakery"]],
  ["söh", ["bakery"]],
  ["Crm-7", ["bakery"]],
  ["signs", ["signs"]],
  ["bakery shop", []],
  ["%", []],
  ["\\ ' & | ! :* \u0000", []],
  ["é".repeat(5000), []],
])("search %#: finds by the beginnings of a name's words, or a whole id", async (text, found) => {
  expect(await ids({ search: text })).toEqual(found);
});

test("an invoice number or the beginning of a user's email leads to its account", async () => {
  const account = await subscribedAccount();
  const { email } = await account.addUser();
  expect(await ids({ search: "inv-000001" })).toEqual([account.id]);
  expect((await search({ search: email.slice(0, 12).toUpperCase() })).rows).toMatchObject([
    { id: account.id, administrator: account.adminEmail, mrr: 3600, currency: "USD" },
  ]);
});

test("a status narrows the search, and an unknown one is ignored", async () => {
  expect(await ids({ search: "bakery", status: "deleted" })).toEqual(["gone"]);
  expect(await ids({ search: "bakery", status: "odd" })).toEqual(["gone", "bakery"]);
});

test("a second page goes on where the first ended", async () => {
  const { rows, nextCursor } = await search({ search: "shop" });
  expect([rows.length, rows.at(-1).id]).toEqual([25, "shop_5"]);
  expect(await ids({ search: "shop", cursor: nextCursor })).toEqual(
    [4, 3, 2, 1, 0].map((n) => `shop_${n}`),
  );
});

test("an id from a provider's dashboard leads to the account that paid", async () => {
  const account = await subscribedAccount();
  const [payment] = await db().select().from(payments).where(eq(payments.accountId, account.id));
  await deliverAndHandle(
    "stripe",
    await simulatorFor("stripe").openDispute(payment.chargeReference),
  );
  const [dispute] = await db().select().from(disputes);
  for (const id of [payment.id, payment.reference, payment.chargeReference, dispute.reference])
    expect(await ids({ search: id })).toEqual([account.id]);
});
