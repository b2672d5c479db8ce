import { expect, test } from "vitest";
import { newAccount, subscribedAccount, VENDOR } from "../../test/support/accounts";
import { assignSeat } from "../operations/seats/assign-seat";
import { changeSeats } from "../operations/subscription/change-seats";
import { previewSeatChange } from "../operations/subscription/preview-seat-change";
import { addUser } from "../operations/users/add-user";
import { listPeople, whoLosesSeat } from "./people";
import { readSeats } from "./seats";

const namesOf = ({ rows }) => rows.map(({ name }) => name);

async function addNamed(account, names) {
  const ids = [];
  for (const [index, name] of names.entries()) {
    const user = { name, email: `person-${index}@customer.example`, role: "member" as const };
    ids.push((await addUser(account.id, user, VENDOR)).userId);
  }
  return ids;
}

test("pages list every user once, and a cursor that is none starts over", async () => {
  const account = await newAccount();
  const names = Array.from({ length: 21 }, (_, index) => `User ${index}`);
  await addNamed(account, names);

  const first = await listPeople(account.id, {});
  const second = await listPeople(account.id, { cursor: first.nextCursor });
  expect([...namesOf(first), ...namesOf(second)]).toEqual(["Test Admin", ...names]);
  expect(second.nextCursor).toBeNull();
  for (const cursor of ["-1", "1e9", "9".repeat(30), ["1", "2"]])
    expect(await listPeople(account.id, { cursor })).toEqual(first);
});

test("a search is plain text, in names and addresses, within the account", async () => {
  const account = await newAccount();
  await addNamed(account, ["100% Remote", "Under_score", "Back\\slash"]);
  await addNamed(await newAccount(), ["Remote Stranger"]);
  const found = async (search) => namesOf(await listPeople(account.id, { search }));

  expect(await found("%")).toEqual(["100% Remote"]);
  expect(await found("_")).toEqual(["Under_score"]);
  expect(await found("\\")).toEqual(["Back\\slash"]);
  expect(await found(" REM\0OTE ")).toEqual(["100% Remote"]);
  expect(await found("person-1@")).toEqual(["Under_score"]);
});

test("those shown as losing a seat are those who lose it", async () => {
  const account = await subscribedAccount();
  const ids = await addNamed(account, ["Chosen", "Stays", "Newest"]);
  for (const userId of ids) await assignSeat(account.id, { userId, product: "meetings" }, VENDOR);
  const removal = { seats: { meetings: 1 }, release: { meetings: [ids[0]] } };
  await changeSeats(account.id, removal, VENDOR);

  const [meetings] = (await readSeats(account.id)).products;
  expect((await whoLosesSeat(account.id, meetings, ids)).sort()).toEqual([ids[0], ids[2]].sort());
  expect(await previewSeatChange(account.id, { product: "meetings", by: -2 })).toMatchObject({
    seats: 1,
    losing: 2,
    chosen: [{ name: "Chosen" }],
  });

  await account.moveTo("2026-10-02T10:00:00Z");
  expect(namesOf(await listPeople(account.id, { holding: "meetings" }))).toEqual(["Stays"]);
  expect(namesOf(await listPeople(account.id, { lacking: "meetings" }))).toEqual([
    "Test Admin",
    "Chosen",
    "Newest",
  ]);
});
