import type { Account, Bill, Refund } from "./account";
import { addUp, DAY, share } from "./arithmetic";
import { isBusy } from "./purchases";

export function amountLeft({ status, dispute, total, refunded }: Bill): number {
  return status !== "paid" || dispute === "open" || dispute === "lost" ? 0 : total - refunded;
}

function giveBack(account: Account, bill: Bill, amount: number): Refund {
  const before = share(bill.credits, bill.refunded, bill.total);
  bill.refunded += amount;
  const owed = share(bill.credits, bill.refunded, bill.total) - before;
  const refund = { bill, amount, credits: Math.min(owed, account.credits), failed: false };
  account.credits -= refund.credits;
  if (owed > 0 && account.topUp && account.credits <= account.topUp.threshold) account.topUp = null;
  account.refunds.push(refund);
  return refund;
}

export function refundBill(account: Account, bill: Bill, amount = amountLeft(bill)): boolean {
  if (amount === 0 || amount > amountLeft(bill)) return false;
  giveBack(account, bill, amount);
  return true;
}

export function bounce(account: Account, refund: Refund): boolean {
  refund.failed = true;
  refund.bill.refunded -= refund.amount;
  account.credits += refund.credits;
  return true;
}

/** What a bill took for the time after `start`, tax included, less what has gone back already. */
function paidForPeriod(bill: Bill, start: number): number {
  const subtotal = addUp(bill.lines.map(({ amount }) => amount));
  const part = addUp(bill.lines.filter(({ until }) => until > start).map(({ amount }) => amount));
  const withTax = part > 0 ? part + share(bill.total - subtotal, part, subtotal) : 0;
  return amountLeft(bill) - (bill.total - withTax);
}

function isAllowed({ now, renewalRefunds }: Account, renewal: Bill): boolean {
  const hadOne = renewalRefunds.some(
    ({ at, parts }) => now < at + 365 * DAY && parts.some(({ failed }) => !failed),
  );
  return now < renewal.issuedAt + 14 * DAY && !hadOne;
}

export function refundRenewal(account: Account, byStaff: boolean): boolean {
  const { subscription, bills, now } = account;
  if (subscription?.renewal?.status !== "paid" || isBusy(account)) return false;
  const { renewal, start } = subscription;
  const owed = bills
    .slice(bills.indexOf(renewal))
    .map((bill) => ({ bill, amount: paidForPeriod(bill, start) }))
    .filter(({ amount }) => amount > 0);
  if (owed.length === 0 || !(byStaff || isAllowed(account, renewal))) return false;

  const parts = owed.map(({ bill, amount }) => giveBack(account, bill, amount));
  account.renewalRefunds.push({ at: now, parts });
  account.unbilled = account.unbilled.filter(({ until }) => until <= start);
  account.endSubscription("paused");
  return true;
}
