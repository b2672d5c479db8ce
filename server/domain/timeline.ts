import { addDays } from "./calendar";
import type { Days } from "./catalog";
import { dunningDates, type DunningFacts } from "./dunning";
import { expiresAt, type MethodFacts } from "./methods";
import { type Term, willRenew } from "./subscription";
import type { AccountStatus, AutoTopUp, Order, PaymentStatus } from "./types";

type WatchedMethod = MethodFacts & { id: string; isPrimary: boolean; expiryNoticeAt: Date | null };

export type TimelineFacts = {
  account: {
    status: AccountStatus;
    createdAt: Date;
    smsCredits: number;
    autoTopUp: AutoTopUp | null;
    feesDueAt: Date | null;
    deletedAt: Date | null;
    closedAt: Date | null;
  };
  subscription:
    | (Pick<Term, "items" | "periodEnd"> & {
        advanceNoticeSent: boolean;
        lastRenewalMethodId: string | null;
      })
    | null;
  collection:
    (Omit<DunningFacts, "failedAt"> & { kind: "renewal" | "last"; failedAt: Date | null }) | null;
  methods: WatchedMethod[];
  openPayment: { status: PaymentStatus; order: Pick<Order, "kind">; checkAt: Date | null } | null;
};

/** In the order in which events of the same instant happen. */
const EVENT_KINDS = [
  "check_payment",
  "fee_invoice",
  "retry",
  "suspend",
  "final_warning",
  "lapse",
  "advance_notice",
  "card_expiry",
  "renewal",
  "top_up",
  "close",
] as const;
export type EventKind = (typeof EVENT_KINDS)[number];

type Schedule = Partial<Record<EventKind, Date | null | undefined>>;

export type DueEvent = { kind: EventKind; at: Date };

function earliest(dates: Date[]): Date | undefined {
  return dates.length > 0 ? dates.reduce((a, b) => (b.getTime() < a.getTime() ? b : a)) : undefined;
}

/** The next notice for each card that the coming renewal depends on. */
export function cardExpiryNotices<Method extends WatchedMethod>(
  { subscription, methods }: Pick<TimelineFacts, "subscription"> & { methods: Method[] },
  days: Days,
): { method: Method; at: Date; expiry: Date }[] {
  if (!subscription || !willRenew(subscription)) return [];
  return methods.flatMap((method) => {
    const expiry = expiresAt(method);
    const watched = method.isPrimary || method.id === subscription.lastRenewalMethodId;
    if (!expiry || !watched || method.cancelled) return [];
    const dates = days.cardExpiryNotices.map((day) => addDays(expiry, -day));
    const at = earliest(
      dates.filter((date) => !method.expiryNoticeAt || date > method.expiryNoticeAt),
    );
    return at ? [{ method, at, expiry }] : [];
  });
}

function recoverySchedule(
  { account, collection, openPayment }: TimelineFacts,
  days: Days,
): Schedule {
  if (!collection?.failedAt) return {};
  // The invoice may have been paid this moment. An attempt that waits for the customer delays
  // only what cannot be undone.
  if (openPayment?.order.kind === "invoice" && openPayment.status === "pending") return {};

  const dates = dunningDates({ ...collection, failedAt: collection.failedAt }, days);
  const schedule: Schedule = openPayment ? {} : { retry: dates.retry?.at };
  if (collection.kind === "renewal" && account.status === "past_due")
    return { ...schedule, suspend: dates.suspendAt };
  if (collection.kind === "renewal" && !collection.warnedAt)
    return { ...schedule, final_warning: dates.warnAt };
  return openPayment ? {} : { ...schedule, lapse: dates.lapseAt };
}

function renewalSchedule(
  { subscription, collection, openPayment }: TimelineFacts,
  days: Days,
): Schedule {
  if (!subscription || collection) return {};
  const noticeOwed = willRenew(subscription) && !subscription.advanceNoticeSent;
  return {
    advance_notice: noticeOwed ? addDays(subscription.periodEnd, -days.advanceNotice) : null,
    renewal: openPayment ? null : subscription.periodEnd,
  };
}

function topUpAt({ account, openPayment }: TimelineFacts): Date | null {
  const { autoTopUp, smsCredits, status, createdAt } = account;
  if (!autoTopUp || smsCredits > autoTopUp.threshold || openPayment || status === "suspended")
    return null;
  return autoTopUp.cappedUntil ? new Date(autoTopUp.cappedUntil) : createdAt;
}

function scheduleOf(facts: TimelineFacts, days: Days): Schedule {
  const { account, openPayment } = facts;
  const always = { check_payment: openPayment?.checkAt, fee_invoice: account.feesDueAt };
  if (account.deletedAt)
    return { close: account.closedAt || openPayment ? null : account.deletedAt, ...always };
  return {
    card_expiry: earliest(cardExpiryNotices(facts, days).map(({ at }) => at)),
    top_up: topUpAt(facts),
    ...always,
    ...recoverySchedule(facts, days),
    ...renewalSchedule(facts, days),
  };
}

/** Everything that happens by itself follows from an account's state, so nothing needs cancelling. */
export function nextEvent(facts: TimelineFacts, days: Days): DueEvent | null {
  const schedule = scheduleOf(facts, days);
  let next: DueEvent | null = null;
  for (const kind of EVENT_KINDS) {
    const at = schedule[kind];
    if (at && (!next || at.getTime() < next.at.getTime())) next = { kind, at };
  }
  return next;
}
