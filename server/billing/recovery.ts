import type { Collection } from "../../db/schema/payments";
import type { AccountChange } from "../accounts/change";
import { formatDate } from "../domain/calendar";
import { dunningDates, type DunningDates } from "../domain/dunning";
import { voidUnpaidInvoice } from "../invoices/void";
import { catalog } from "../platform/catalog";
import { endSubscription } from "../subscriptions/lifecycle";
import { chargeNextMethod } from "./collect";

// What happens, in turn, while an invoice stays unpaid. The timeline decides when.

function unpaid({ collection }: AccountChange): Collection & { failedAt: Date } {
  if (!collection?.failedAt) throw new Error("The account has no invoice that failed");
  return collection as Collection & { failedAt: Date };
}

function datesOf(change: AccountChange): DunningDates {
  return dunningDates(unpaid(change), catalog().days);
}

export async function retry(change: AccountChange): Promise<void> {
  const collection = unpaid(change);
  collection.lastRetryDay = datesOf(change).retry?.day ?? collection.lastRetryDay;
  collection.failures = [];
  await chargeNextMethod(change);
}

export function suspend(change: AccountChange): void {
  const { amount, currency, invoiceId } = unpaid(change);
  change.setStatus("suspended");
  change.record("Suspended the account, as its renewal is still unpaid.", {
    invoiceId,
    alert: true,
  });
  // The last warning cannot go out before now, so after downtime the date is later than planned.
  const { lapseAt } = dunningDates({ ...unpaid(change), warnedAt: change.now }, catalog().days);
  change.email(["failures"], {
    kind: "suspended",
    amount,
    currency,
    lapseAt: lapseAt.toISOString(),
  });
}

export function warn(change: AccountChange): void {
  const collection = unpaid(change);
  const { amount, currency, invoiceId } = collection;
  collection.warnedAt = change.now;
  const { lapseAt } = datesOf(change);
  change.record(
    `Last warning: the seats will be lost on ${formatDate(lapseAt)} unless the renewal is paid.`,
    { invoiceId, alert: true },
  );
  change.email(["failures"], {
    kind: "final_warning",
    amount,
    currency,
    lapseAt: lapseAt.toISOString(),
  });
}

export async function lapse(change: AccountChange): Promise<void> {
  const { kind } = unpaid(change);
  await voidUnpaidInvoice(change);
  if (kind === "last") return;
  await endSubscription(change, "lapsed");
  change.record("The seats were lost, as the renewal was not paid in time. All other data stays.", {
    alert: true,
  });
  change.email(["failures"], { kind: "seats_lost" });
}
