import { and, eq } from "drizzle-orm";
import { creditEntries } from "../../db/schema/credits";
import type { Invoice } from "../../db/schema/invoices";
import type { AccountChange } from "../accounts/change";
import { enterCredits } from "../accounts/credit-entries";
import { scale, sum } from "../domain/money";
import { alertIfLow } from "./alerts";

export function grantPurchasedCredits(
  change: AccountChange,
  credits: number,
  invoiceId: string | undefined,
): void {
  enterCredits(change, credits, "purchase", invoiceId);
  change.account.smsLastPurchase = credits;
  change.account.smsAlertSent = null;
}

async function creditsEnteredFor(
  { tx, account }: AccountChange,
  sourceId: string,
): Promise<number> {
  const entries = await tx
    .select({ credits: creditEntries.credits })
    .from(creditEntries)
    .where(and(eq(creditEntries.accountId, account.id), eq(creditEntries.sourceId, sourceId)));
  return sum(entries.map(({ credits }) => credits));
}

/** Takes back the refunded share of an invoice's credits, as far as they are unspent. */
export async function takeBackCredits(
  change: AccountChange,
  invoice: Pick<Invoice, "id" | "amountRefunded"> & { total: number },
  amount: number,
  creditNoteId: string,
): Promise<void> {
  const bought = await creditsEnteredFor(change, invoice.id);
  // Shares are taken from running totals, so that several refunds add up to exactly what was bought.
  const share =
    scale(bought, invoice.amountRefunded + amount, invoice.total) -
    scale(bought, invoice.amountRefunded, invoice.total);
  enterCredits(change, -Math.min(share, change.account.smsCredits), "refund", creditNoteId);
  if (share === 0) return;
  alertIfLow(change);

  const { account } = change;
  if (account.autoTopUp && account.smsCredits <= account.autoTopUp.threshold) {
    account.autoTopUp = null;
    change.record("Turned automatic top-up off, or it would buy the refunded credits again.", {
      alert: true,
    });
  }
}

/** The refund has failed, so its credits are paid for after all. */
export async function restoreCredits(change: AccountChange, creditNoteId: string): Promise<void> {
  enterCredits(
    change,
    -(await creditsEnteredFor(change, creditNoteId)),
    "refund_failed",
    creditNoteId,
  );
}
