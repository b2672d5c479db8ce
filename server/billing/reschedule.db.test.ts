import { expect, test } from "vitest";
import { subscribedAccount } from "../../test/support/accounts";
import { parseCatalog } from "../domain/catalog";
import { replaceCatalog } from "../platform/catalog";
import { rescheduleIfDaysChanged } from "./reschedule";
import { runDueAccounts } from "./run-due-accounts";

test("a longer advance notice in the catalog reaches accounts that were already scheduled", async () => {
  const account = await subscribedAccount({ at: null });
  const daysOfNotice = async () => {
    await rescheduleIfDaysChanged();
    const looked = await runDueAccounts();
    const { account: row, subscription } = await account.read();
    return [looked, (subscription.periodEnd - row.nextDueAt) / 86_400_000];
  };

  expect(await daysOfNotice()).toEqual([0, 7]);
  replaceCatalog(parseCatalog({ days: { advanceNotice: 20 } }));
  expect(await daysOfNotice()).toEqual([1, 20]);
  expect(await daysOfNotice()).toEqual([0, 20]);
});
