import {
  type Account,
  type Debt,
  hasSeats,
  isTooSmall,
  seatLines,
  SMALLEST_CHARGE,
  type Subscription,
  type TopUp,
} from "./account";
import { addUp, DAY, monthsAfter, monthStart } from "./arithmetic";
import { isTrusted } from "./methods";
import { chargeAgain, collect, startAttempt } from "./payments";
import { creditsOrder } from "./purchases";

type Event = { at: number; happen: () => void };

function billLastLines(account: Account, at: number): void {
  const lines = account.unbilled.splice(0);
  const total = account.withTax(lines, at);
  if (total >= SMALLEST_CHARGE)
    collect(account, account.issue("seats", "open", lines, total), null);
}

function renew(account: Account, subscription: Subscription): void {
  const { anchor, end: start, next, nextCycle: cycle } = subscription;
  if (!hasSeats(next)) {
    account.endSubscription("paused");
    return billLastLines(account, start);
  }
  const months = subscription.months + (cycle === "annual" ? 12 : 1);
  const end = monthsAfter(anchor, months);
  const { prices } = account;
  Object.assign(subscription, { months, start, end, cycle, paid: next, prices, renewal: null });
  account.seated = account.seated.filter((product) => next[product] > 0);

  account.unbilled.push(...seatLines(next, prices, cycle, end));
  const total = account.withTax(account.unbilled, start);
  if (isTooSmall(total)) return;
  subscription.renewal = account.issue("renewal", "open", account.unbilled.splice(0), total);
  collect(account, subscription.renewal, start);
}

function lapse(account: Account, { renews }: Debt): void {
  account.voidDebt();
  if (renews) account.endSubscription("lapsed");
}

function recovery(account: Account, debt: Debt, failedAt: number): Event[] {
  const { open, status } = account;
  if (open?.buys === "invoice" && !open.waiting) return [];
  const day = (number: number): number => failedAt + number * DAY;
  const warnAt = day(11 + debt.extraDays);
  const lapseAt = Math.max(warnAt, debt.warnedAt ?? 0) + 3 * DAY;
  const retryAt = [day(3), day(7), lapseAt][debt.retries];

  const events: Event[] = [];
  const retry = (): void => {
    debt.retries += 1;
    chargeAgain(account);
  };
  if (retryAt && !open) events.push({ at: retryAt, happen: retry });
  if (status === "past_due")
    events.push({ at: day(7 + debt.extraDays), happen: () => (account.status = "suspended") });
  else if (debt.renews && !debt.warnedAt)
    events.push({ at: warnAt, happen: () => (debt.warnedAt = account.now) });
  else if (!open) events.push({ at: lapseAt, happen: () => lapse(account, debt) });
  return events;
}

function buyTopUp(account: Account, topUp: TopUp): void {
  const { attempts, now, primary } = account;
  const order = creditsOrder(account, topUp.credits);
  const spent = attempts
    .filter(({ buys, byCustomer }) => buys === "credits" && !byCustomer)
    .filter(({ outcome, startedAt }) => outcome === "paid" && startedAt >= monthStart(now))
    .map(({ amount }) => amount);
  if (addUp(spent) + order.amount > topUp.cap) topUp.notBefore = monthStart(now, 1);
  else if (!primary || !isTrusted(account, primary)) account.topUp = null;
  else startAttempt(account, order, { method: primary, funds: primary.funds }, false);
}

function close(account: Account): void {
  if (account.debt?.renews) account.voidDebt();
  if (!account.debt) billLastLines(account, account.now);
  if (!account.open) Object.assign(account, { closed: true, debt: null, methods: [] });
}

/** Of events at the same instant, the one listed first happens first. */
function events(account: Account): Event[] {
  const { debt, subscription, topUp, open } = account;
  if (account.deleted)
    return account.closed || open ? [] : [{ at: 0, happen: () => close(account) }];

  const coming = debt?.failedAt ? recovery(account, debt, debt.failedAt) : [];
  if (open) return coming;
  if (subscription && !debt)
    coming.push({ at: subscription.end, happen: () => renew(account, subscription) });
  if (topUp && account.credits <= topUp.threshold && account.status !== "suspended")
    coming.push({ at: topUp.notBefore, happen: () => buyTopUp(account, topUp) });
  return coming;
}

export function nextEvent(account: Account): Event | undefined {
  return events(account).sort((a, b) => a.at - b.at)[0];
}

export function catchUp(account: Account): void {
  for (let event = nextEvent(account); event && event.at <= account.now; event = nextEvent(account))
    event.happen();
}
