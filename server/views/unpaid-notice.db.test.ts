import { expect, test } from "vitest";
import { MASTERCARD, subscribedAccount, VENDOR } from "../../test/support/accounts";
import { cancelSubscription } from "../operations/subscription/cancel-subscription";
import { changeSeats } from "../operations/subscription/change-seats";
import { methodsOverview } from "./payment-methods";
import { unpaidNotice } from "./unpaid-notice";

const RENEWAL = "2026-10-02T10:00:00Z";

async function noticeAt(account, instant, role = "admin") {
  await account.moveTo(instant);
  return unpaidNotice(await account.read(), role);
}

test("the notice follows a failed renewal from grace through suspension, and ends with the seats", async () => {
  const account = await subscribedAccount();
  await account.setBehavior("decline");
  expect(await noticeAt(account, "2026-10-02T09:59:59Z")).toBeNull();

  expect(await noticeAt(account, RENEWAL)).toEqual({
    stage: "grace",
    title: "The renewal payment of USD 36.00 failed",
    sentences: [
      "Visa ending in 4242: The payment was declined.",
      "We will try again on Oct 5, 2026.",
      "Unless it is paid, the account is suspended on Oct 9, 2026, 10:00 UTC, and its seats are lost on Oct 16, 2026.",
    ],
  });
  const forMember = JSON.stringify(await noticeAt(account, RENEWAL, "member"));
  expect(forMember).toContain("Ask an administrator");
  expect(forMember).not.toMatch(/36\.00|4242/);

  const suspended = await noticeAt(account, "2026-10-09T10:00:00Z");
  expect(suspended.stage).toBe("suspended");
  expect(suspended.sentences.at(-1)).toContain("lost on Oct 16, 2026, 10:00 UTC");
  expect(await noticeAt(account, "2026-10-16T10:00:00Z")).toBeNull();
});

test("no retry is promised for a card that was declined for good", async () => {
  const account = await subscribedAccount();
  await account.setBehavior("decline_for_good");
  expect((await noticeAt(account, RENEWAL)).sentences.join()).not.toContain("try again");
  expect(methodsOverview(await account.read()).methods).toMatchObject([
    { isUsable: true, isTried: false },
  ]);
});

test("a provider that does not answer is not called a failure", async () => {
  const account = await subscribedAccount();
  await account.addMethod(MASTERCARD);
  await account.setBehavior("unreachable");
  expect(await noticeAt(account, RENEWAL)).toMatchObject({
    stage: "confirming",
    title: "We are confirming a payment of USD 36.00",
  });
  expect(await noticeAt(account, RENEWAL, "member")).toBeNull();
});

test("a failed last invoice threatens no suspension", async () => {
  const account = await subscribedAccount();
  await account.moveTo("2026-09-17T10:00:00Z");
  await changeSeats(account.id, { seats: { meetings: 4 } }, VENDOR);
  await cancelSubscription(account.id, null, VENDOR);
  await account.setBehavior("decline");

  // One seat for 15 of 30 days.
  const notice = await noticeAt(account, RENEWAL);
  expect(notice.title).toBe("The payment of USD 6.00 for the last invoice failed");
  expect(notice.sentences.at(-1)).toBe(
    "Unless it is paid by Oct 16, 2026, 10:00 UTC, what is owed moves to the next purchase.",
  );
});
