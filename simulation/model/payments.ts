import type { Account, Attempt, Bill, Funds, Method } from "./account";
import { MINUTE } from "./arithmetic";
import { isTrusted, store } from "./methods";

export type Order = Pick<Attempt, "buys" | "amount" | "deliver">;

/** A stored method, or new funds. `needsConsent` is for a PayPal buyer who has yet to log in. */
export type Source = { method: Method | null; funds: Funds; needsConsent?: boolean };

export function startAttempt(
  account: Account,
  order: Order,
  { method, funds, needsConsent }: Source,
  byCustomer: boolean,
): void {
  const asks = byCustomer && (needsConsent || funds.health === "challenge");
  account.attempts.push({
    ...order,
    method,
    funds,
    byCustomer,
    startedAt: account.now,
    consent: asks ? "missing" : "not needed",
    waiting: false,
    writtenOff: false,
    outcome: "open",
    bill: null,
  });
}

function mayBeGivenUp(account: Account, attempt: Attempt): boolean {
  const { byCustomer, consent, startedAt, writtenOff, method } = attempt;
  if (writtenOff || account.deleted) return true;
  if (!byCustomer) return !account.methods.some((stored) => stored === method);
  return consent !== "not needed" || account.now >= startedAt + 30 * MINUTE;
}

function outcomeOf(account: Account, attempt: Attempt, givenUp: boolean): Attempt["outcome"] {
  if (givenUp && mayBeGivenUp(account, attempt)) return "given up";
  const { consent, funds, buys } = attempt;
  const pays = consent === "not needed" ? funds.health === "good" : consent === "given";
  if (!pays) return "declined";
  return account.deleted && buys !== "invoice" ? "given up" : "paid";
}

/** Mishaps decide when an attempt ends, and can have it given up. All else is predicted here. */
export function endAttempt(account: Account, attempt: Attempt, givenUp: boolean): void {
  attempt.outcome = outcomeOf(account, attempt, givenUp);
  if (attempt.outcome === "paid") return notePaid(account, attempt);
  if (attempt.outcome === "declined") noteDeclined(account, attempt);
  const renewsDeleted = account.deleted && account.debt?.renews;
  if (attempt.buys === "invoice" && !attempt.byCustomer && !renewsDeleted) chargeNext(account);
}

function notePaid(account: Account, attempt: Attempt): void {
  const method = attempt.method ?? store(account, attempt.funds);
  method.barred = false;
  if (attempt.byCustomer && account.methods.includes(method)) account.primary = method;
  attempt.bill = attempt.deliver();
}

function noteDeclined(account: Account, { method, funds, byCustomer, buys }: Attempt): void {
  if (!method) return;
  if (method.funds === funds && funds.health === "gone") method.cancelled = true;
  if (method.funds === funds && funds.health === "stolen") method.barred = true;
  if (byCustomer) return;
  if (buys === "credits") account.topUp = null;
  else account.debt?.tried.add(method);
}

export function clearDebt(account: Account): Bill | null {
  const bill = account.debt?.bill ?? null;
  if (bill) bill.status = "paid";
  if (account.subscription) account.status = "active";
  account.debt = null;
  return bill;
}

export function debtOrder(account: Account, { total }: Bill): Order {
  return { buys: "invoice", amount: total, deliver: () => clearDebt(account) };
}

export function collect(account: Account, bill: Bill, renews: number | null): void {
  const fresh = { failedAt: null, retries: 0, warnedAt: null, extraDays: 0 };
  account.debt = { ...fresh, bill, renews, tried: new Set() };
  if (bill.total === 0) clearDebt(account);
  else chargeNext(account);
}

export function chargeAgain(account: Account): void {
  account.debt?.tried.clear();
  chargeNext(account);
}

function chargeNext(account: Account): void {
  const { debt, primary, methods } = account;
  if (!debt) return;
  for (const method of [primary, ...methods]) {
    if (!method || debt.tried.has(method)) continue;
    if (isTrusted(account, method)) {
      const source = { method, funds: method.funds };
      return startAttempt(account, debtOrder(account, debt.bill), source, false);
    }
    debt.tried.add(method);
  }
  if (debt.failedAt !== null) return;
  debt.failedAt = account.now;
  if (debt.renews && !account.deleted) account.status = "past_due";
}
