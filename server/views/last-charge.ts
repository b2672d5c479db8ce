import { eq } from "drizzle-orm";
import { invoices } from "../../db/schema/invoices";
import { pricingOf } from "../accounts/pricing";
import type { AccountState } from "../accounts/state";
import { isChargeable, makeQuote } from "../domain/quote";
import { usedLines } from "../invoices/void";
import { db } from "../platform/database";

/** What deleting the account now would charge: seats that were used and have not been paid for. */
export async function lastCharge(
  state: AccountState,
): Promise<{ amount: number; currency: string } | null> {
  const { account, collection, now } = state;
  if (collection?.kind === "last")
    return { amount: collection.amount, currency: collection.currency };

  const unpaid = collection
    ? await db().select().from(invoices).where(eq(invoices.id, collection.invoiceId))
    : [];
  const lines = [...unpaid.flatMap(usedLines), ...account.unbilledLines];
  const quote = makeQuote(lines, pricingOf(state), now);
  return isChargeable(quote) ? { amount: quote.total, currency: quote.currency } : null;
}
