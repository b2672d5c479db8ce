import type { AccountChange } from "../accounts/change";
import { pricingOf } from "../accounts/pricing";
import { makeQuote } from "../domain/quote";
import { voidUnpaidInvoice } from "../invoices/void";
import { removeMethod } from "../payments/methods";
import { billLastLines } from "./renew";

/** Winds up a deleted account. It runs again after the last charge, whether or not that pays. */
export async function close(change: AccountChange): Promise<void> {
  const { account, now } = change;
  if (change.collection?.kind === "renewal") await voidUnpaidInvoice(change);
  if (!change.collection)
    await billLastLines(change, makeQuote(account.unbilledLines, pricingOf(change), now));
  if (change.openPayment) return;

  // A last invoice that failed stays open for staff to see, but nothing more is charged.
  change.collection = null;
  for (const method of change.methods.toSorted((a, b) => Number(a.isPrimary) - Number(b.isPrimary)))
    removeMethod(change, method);
  account.closedAt = now;
}
