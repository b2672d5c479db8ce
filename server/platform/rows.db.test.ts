import { inArray } from "drizzle-orm";
import { expect, it } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { db } from "./database";
import { inserts, writes } from "./rows";
import { runTogether } from "./statements";

const createdAt = new Date("2026-09-02T10:00:00Z");
const AWKWARD = `"a\\b" ' $1 {,} 株式会社`;

const read = (ids: string[]) =>
  db().select().from(accounts).where(inArray(accounts.id, ids)).orderBy(accounts.seq);

it("inserts rows in order, each with its own values beside those that all share", async () => {
  const rows = [
    {
      id: "b",
      name: AWKWARD,
      createdAt,
      buyerDetails: "Order 7",
      billingContacts: ["x@a.example"],
    },
    { id: "a", name: "Second", createdAt, billingContacts: ["x@a.example"] },
  ];
  await runTogether(db(), inserts(accounts, rows));

  expect(await read(["a", "b"])).toMatchObject([rows[0], { ...rows[1], buyerDetails: null }]);
});

it("gives each edited row its own changes, and leaves what it did not change", async () => {
  const ids = ["c", AWKWARD, "e", "f"];
  const rows = ids.map((id) => ({ id, name: "Old", createdAt, buyerDetails: `Of ${id}` }));
  await runTogether(db(), inserts(accounts, rows));
  const [cleared, renamed, same, deleted] = await read(ids);

  await runTogether(
    db(),
    writes(accounts, "id", [
      { before: cleared, after: { ...cleared, buyerDetails: null, smsCredits: 5 } },
      { before: renamed, after: { ...renamed, name: "New", smsCredits: 5 } },
      { before: same, after: { ...same } },
      { before: deleted, after: null },
    ]),
  );

  expect(await read(ids)).toMatchObject([
    { id: "c", name: "Old", buyerDetails: null, smsCredits: 5 },
    { id: AWKWARD, name: "New", buyerDetails: `Of ${AWKWARD}`, smsCredits: 5 },
    { id: "e", name: "Old", buyerDetails: "Of e", smsCredits: 0 },
  ]);
});

it("leaves no planner setting behind on the connection", async () => {
  await runTogether(db(), [{ sql: "select 1", params: [] }]);

  expect(await db().execute("show enable_seqscan")).toEqual([{ enable_seqscan: "on" }]);
});
