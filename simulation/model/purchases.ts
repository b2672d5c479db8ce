import {
  type Account,
  type Bill,
  type Counts,
  CREDIT_PRICES,
  type Cycle,
  hasSeats,
  isTooSmall,
  type Line,
  type Package,
  PRODUCTS,
  seatLines,
  SMALLEST_CHARGE,
  type Subscription,
} from "./account";
import { DAY, monthsAfter, SECOND, share } from "./arithmetic";
import { isUsable, store } from "./methods";
import { debtOrder, type Order, type Source, startAttempt } from "./payments";

// A request answers with whether Perseat should accept it.

/** Null stands for the primary method. */
export type Choice = Source | null;

function checkOut(account: Account, order: Order, choice: Choice): boolean {
  if (account.open) return false;
  if (order.amount < SMALLEST_CHARGE) return deliverUnpaid(account, order, choice);
  const { primary } = account;
  const source = choice ?? (primary && { method: primary, funds: primary.funds });
  if (!source || (source.method && !isUsable(account, source.method))) return false;
  startAttempt(account, order, source, true);
  return true;
}

/** Nothing is charged, and a new method is stored only if that takes no word from the customer. */
function deliverUnpaid(account: Account, order: Order, choice: Choice): boolean {
  if (choice && !choice.method && !choice.needsConsent) {
    if (choice.funds.health !== "good") return false;
    account.primary = store(account, choice.funds);
  }
  order.deliver();
  return true;
}

function billNow(account: Account, type: Bill["type"], lines: Line[], total: number): Bill | null {
  account.hasBought = true;
  if (!isTooSmall(total)) return account.issue(type, "paid", lines, total);
  account.unbilled.push(...lines);
  return null;
}

export function subscribe(account: Account, cycle: Cycle, seats: Counts, choice: Choice): boolean {
  if (account.subscription || !hasSeats(seats)) return false;
  const { prices } = account;
  const carried = [...account.usedLines(), ...account.unbilled];
  const amount = account.withTax([...carried, ...seatLines(seats, prices, cycle, 0)]);

  const deliver = (): Bill | null => {
    const anchor = account.now - (account.now % SECOND);
    const months = cycle === "annual" ? 12 : 1;
    const end = monthsAfter(anchor, months);
    const period = { anchor, months, start: anchor, end, cycle, nextCycle: cycle };
    account.voidDebt();
    account.unbilled = [];
    account.status = "active";
    account.subscription = { ...period, paid: seats, next: seats, prices, renewal: null };
    const lines = [...carried, ...seatLines(seats, prices, cycle, end)];
    return billNow(account, "purchase", lines, amount);
  };
  return checkOut(account, { buys: "subscription", amount, deliver }, choice);
}

/** Only a purchase of credits within the period leaves the subscription free to change. */
export function isBusy({ open, subscription, now }: Account): boolean {
  return open !== null && !(open.buys === "credits" && subscription && now < subscription.end);
}

function prorate({ now }: Account, { start, end }: Subscription, amount: number): Line {
  const daysLeft = Math.max(Math.ceil((end - now) / DAY), 0);
  return { amount: share(amount, daysLeft, (end - start) / DAY), until: end };
}

export function setSeats(account: Account, counts: Partial<Counts>, choice: Choice): boolean {
  const { subscription } = account;
  if (!subscription) return false;
  const next = { ...subscription.next, ...counts };
  const paid = { ...subscription.paid };
  const prices = { ...subscription.prices };
  const lines: Line[] = [];
  for (const product of PRODUCTS.filter((held) => next[held] > paid[held])) {
    if (paid[product] === 0) prices[product] = account.prices[product];
    const fullPrice = (next[product] - paid[product]) * prices[product][subscription.cycle];
    lines.push(prorate(account, subscription, fullPrice));
    paid[product] = next[product];
  }
  if (lines.length > 0 && account.debt) return false;

  if (lines.length > 0 && subscription.cycle === "annual") {
    const amount = account.withTax(lines);
    const deliver = (): Bill | null => {
      Object.assign(subscription, { paid, next, prices });
      return billNow(account, "seats", lines, amount);
    };
    return checkOut(account, { buys: "seats", amount, deliver }, choice);
  }
  if (isBusy(account)) return false;
  Object.assign(subscription, { paid, next, prices });
  account.unbilled.push(...lines);
  if (account.debt && !hasSeats(next)) {
    account.voidDebt();
    account.endSubscription("paused");
  }
  return true;
}

export function creditsOrder(account: Account, credits: Package): Order {
  const lines = [{ amount: CREDIT_PRICES[credits], until: 0 }];
  const amount = account.withTax(lines);
  const deliver = (): Bill => {
    account.hasBought = true;
    account.credits += credits;
    return Object.assign(account.issue("sms", "paid", lines, amount), { credits });
  };
  return { buys: "credits", amount, deliver };
}

export function buyCredits(account: Account, credits: Package, choice: Choice): boolean {
  return (
    account.status !== "suspended" && checkOut(account, creditsOrder(account, credits), choice)
  );
}

export function resumePayment(account: Account, choice: Choice): boolean {
  return account.debt !== null && checkOut(account, debtOrder(account, account.debt.bill), choice);
}
