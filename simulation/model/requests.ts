import type { Account, Bill, Cycle, Product, TopUp } from "./account";
import { DAY } from "./arithmetic";
import { chargeAgain, clearDebt } from "./payments";
import { creditsOrder, isBusy } from "./purchases";

export function changeCycle(account: Account, cycle: Cycle): boolean {
  const { subscription, debt } = account;
  if (!subscription) return false;
  if (cycle !== subscription.nextCycle && (debt || isBusy(account))) return false;
  subscription.nextCycle = cycle;
  return true;
}

export function takeSeat(account: Account, product: Product): boolean {
  if (!account.subscription?.paid[product]) return false;
  if (!account.seated.includes(product)) account.seated.push(product);
  return true;
}

export function sendSms(account: Account, characters: number, isTest: boolean): boolean {
  const cost = Math.ceil(characters / 160);
  const maySend = account.status !== "suspended" && (isTest || account.seated.length > 0);
  if (!maySend || cost > account.credits) return false;
  account.credits -= cost;
  return true;
}

export function setTopUp(account: Account, topUp: TopUp): boolean {
  const isCovered = topUp.cap >= creditsOrder(account, topUp.credits).amount;
  if (!isCovered || !account.primary || account.status === "suspended") return false;
  account.topUp = topUp;
  return true;
}

export function extendGrace(account: Account, days: number): boolean {
  const { debt, now } = account;
  if (!debt?.failedAt || !debt.renews) return false;
  debt.extraDays += days;
  if (now < debt.failedAt + (11 + debt.extraDays) * DAY) debt.warnedAt = null;
  if (now < debt.failedAt + (7 + debt.extraDays) * DAY) account.status = "past_due";
  return true;
}

export function markPaid(account: Account, bill: Bill): boolean {
  if (bill.status !== "open" || account.open) return false;
  bill.status = "paid";
  clearDebt(account);
  return true;
}

export function deleteAccount(account: Account): boolean {
  account.endSubscription("deleted");
  account.topUp = null;
  if (account.debt && !account.debt.renews && !account.open) chargeAgain(account);
  return true;
}
