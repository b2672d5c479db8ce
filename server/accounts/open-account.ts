import { accounts } from "../../db/schema/accounts";
import { alreadyExists } from "../domain/refusal";
import type { Actor, Business, Prices } from "../domain/types";
import { catalog } from "../platform/catalog";
import type { Transaction } from "../platform/database";
import { newId } from "../platform/ids";
import { AccountChange } from "./change";
import { enterCredits } from "./credit-entries";
import { addMember } from "./members";
import { saveChanges } from "./save";
import { timeOf } from "./state";

export type NewAccount = {
  name: string;
  admin: { name: string; email: string; externalId?: string | null };
  /** The administrator is opening it by signing up. */
  founder?: boolean;
  externalId?: string | null;
  business?: Business | null;
  negotiatedPrices?: Record<string, Prices>;
  testClock?: Date | null;
};

export async function openAccount(
  tx: Transaction,
  { admin, founder, testClock = null, ...details }: NewAccount,
  actor: Actor,
): Promise<{ accountId: string; userId: string }> {
  const now = timeOf({ testClock });
  const { freeCredits } = catalog().sms;
  const [account] = await tx
    .insert(accounts)
    .values({
      ...details,
      id: newId("acct"),
      createdAt: now,
      testClock,
      smsLastPurchase: freeCredits,
    })
    .onConflictDoNothing({ target: accounts.externalId })
    .returning();
  if (!account) throw alreadyExists("externalId", "Another account has that external id.");

  const change = new AccountChange(tx, {
    account,
    subscription: null,
    collection: null,
    methods: [],
    openPayment: null,
    now,
  });
  change.actor = actor;
  const userId = await addMember(change, { ...admin, role: "admin", founder });
  enterCredits(change, freeCredits, "free");
  change.record(`Opened the account, with ${admin.name} as its administrator.`);
  await saveChanges(tx, [change]);
  return { accountId: account.id, userId };
}
