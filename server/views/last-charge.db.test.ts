import { expect, test } from "vitest";
import { NEW_YORK, subscribedAccount, VENDOR } from "../../test/support/accounts";
import { deleteAccount } from "../operations/accounts/delete-account";
import { changeSeats } from "../operations/subscription/change-seats";
import { lastCharge } from "./last-charge";

// One seat for 16 of 30 days is 6.40, and 6.66 with New York's 4%.
test.each([
  { when: "within the period", seats: 4, declinedAt: null },
  { when: "while the renewal is unpaid", seats: 4, declinedAt: "2026-10-02T10:00:00Z" },
  { when: "while a last invoice is unpaid", seats: 0, declinedAt: "2026-10-02T10:00:00Z" },
])("deleting $when charges what was announced", async ({ seats, declinedAt }) => {
  const account = await subscribedAccount({ business: NEW_YORK });
  expect(await lastCharge(await account.read())).toBeNull();
  await account.moveTo("2026-09-16T10:00:00Z");
  for (const meetings of [4, seats]) await changeSeats(account.id, { seats: { meetings } }, VENDOR);
  if (declinedAt) {
    await account.setBehavior("decline", { times: 1 });
    await account.moveTo(declinedAt);
  }

  expect(await lastCharge(await account.read())).toEqual({ amount: 666, currency: "USD" });
  await deleteAccount(account.id, {}, VENDOR);
  expect((await account.payments()).at(-1)).toMatchObject({ amount: 666, status: "succeeded" });
});
