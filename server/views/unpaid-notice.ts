import type { Collection } from "../../db/schema/payments";
import type { AccountState } from "../accounts/state";
import { formatDate, formatInstant } from "../domain/calendar";
import { dunningDates, type DunningDates } from "../domain/dunning";
import { whyPassedOver } from "../domain/methods";
import { formatMoney } from "../domain/money";
import type { Role } from "../domain/types";
import { DECLINE_MESSAGES } from "../domain/wording";
import { catalog } from "../platform/catalog";

export type UnpaidNotice = {
  stage: "confirming" | "grace" | "suspended" | "last";
  title: string;
  sentences: string[];
};

type Failed = Collection & { failedAt: Date };

function whatFailed({ failures }: Collection, { methods }: AccountState): string {
  const [first, ...others] = failures;
  if (!first) return methods.length === 0 ? "No payment method is on file." : "";
  const rest = others.length > 0 ? " No secondary method paid either." : "";
  return `${first.method}: ${DECLINE_MESSAGES[first.reason]}${rest}`;
}

function nextTry({ retry }: DunningDates, { methods }: AccountState): string {
  const willTry = retry && methods.some((method) => !whyPassedOver(method, retry.at));
  return willTry ? `We will try again on ${formatDate(retry.at)}.` : "";
}

function consequence(stage: UnpaidNotice["stage"], { suspendAt, lapseAt }: DunningDates): string {
  if (stage === "last")
    return `Unless it is paid by ${formatInstant(lapseAt)}, what is owed moves to the next purchase.`;
  if (stage === "suspended")
    return `No feature works until it is paid, and the seats are lost on ${formatInstant(lapseAt)}.`;
  return `Unless it is paid, the account is suspended on ${formatInstant(suspendAt)}, and its seats are lost on ${formatDate(lapseAt)}.`;
}

function failedNotice(collection: Failed, state: AccountState, role: Role): UnpaidNotice {
  const isSuspended = state.account.status === "suspended";
  const stage = collection.kind === "last" ? "last" : isSuspended ? "suspended" : "grace";
  const dates = dunningDates(collection, catalog().days);
  // Amounts and payment methods are for administrators only.
  const of = role === "admin" ? ` of ${formatMoney(collection.amount, collection.currency)}` : "";
  const titles = {
    grace: `The renewal payment${of} failed`,
    suspended: `This account is suspended: the renewal payment${of} failed`,
    last: `The payment${of} for the last invoice failed`,
  };
  const sentences =
    role === "admin"
      ? [whatFailed(collection, state), nextTry(dates, state), consequence(stage, dates)]
      : [consequence(stage, dates), "Ask an administrator to resume payment."];
  return { stage, title: titles[stage], sentences: sentences.filter(Boolean) };
}

function confirmingNotice({ amount, currency }: Collection, state: AccountState): UnpaidNotice {
  return {
    stage: "confirming",
    title: `We are confirming a payment of ${formatMoney(amount, currency)}`,
    sentences: [
      "The payment provider has not answered yet. We keep asking, so there is no need to pay again.",
      state.account.status === "suspended"
        ? "The account opens again as soon as the payment is confirmed."
        : "Nothing changes for the account meanwhile.",
    ],
  };
}

/** A payment of the unpaid invoice is with the provider. */
export function isConfirming({ openPayment }: AccountState): boolean {
  return openPayment?.order.kind === "invoice" && openPayment.status === "pending";
}

/** What every page says while an invoice is unpaid. Null when there is nothing to say to that role. */
export function unpaidNotice(state: AccountState, role: Role): UnpaidNotice | null {
  const { collection } = state;
  if (!collection) return null;
  if (isConfirming(state) && role === "admin") return confirmingNotice(collection, state);
  const { failedAt } = collection;
  return failedAt && failedNotice({ ...collection, failedAt }, state, role);
}
