import { and, count, eq, isNotNull, isNull, lt, min } from "drizzle-orm";
import { collectedPayments as collected } from "../../db/schema/fees";
import type { AccountChange } from "../accounts/change";
import { addMs, startOfMonth } from "../domain/calendar";
import { feeLine } from "../domain/fees";
import { issueInvoice, markPaid } from "../invoices/issue";
import type { Audience } from "../notifications/audiences";

/** Lists the fees taken before this month, or all of them once the account is deleted. No money moves. */
export async function issueFeeInvoice(change: AccountChange): Promise<void> {
  const { tx, account, now } = change;
  const uninvoiced = and(
    eq(collected.accountId, account.id),
    isNull(collected.invoiceId),
    isNotNull(collected.occurredAt),
  );
  const cutOff = account.deletedAt ? addMs(now, 1) : startOfMonth(now);
  const due = account.deletedAt ? uninvoiced : and(uninvoiced, lt(collected.occurredAt, cutOff));

  const { currency, eventType, kind, amount, fee } = collected;
  const groups = await tx
    .select({
      currency,
      eventType,
      kind,
      amount,
      fee,
      count: count(),
      since: min(collected.occurredAt),
    })
    .from(collected)
    .where(due)
    .groupBy(currency, eventType, kind, amount, fee)
    .orderBy(currency, eventType, kind, amount, fee);

  if (groups.length > 0) {
    const lines = groups.map((group) =>
      feeLine(group, {
        periodStart: startOfMonth(group.since ?? now).toISOString(),
        periodEnd: cutOff.toISOString(),
      }),
    );
    const invoice = issueInvoice(change, {
      type: "fees",
      lines,
      currency: null,
      subtotal: null,
      taxRate: "0",
      tax: 0,
      taxExemption: null,
      total: null,
    });
    markPaid(change, invoice, null);
    await tx.update(collected).set({ invoiceId: invoice.id }).where(due);

    const contacts: Audience[] = account.billingContacts.map((address) => ({ address }));
    change.email(
      account.emailsFeeInvoiceToAdmins ? ["administrators", ...contacts] : contacts,
      { kind: "fee_invoice" },
      invoice.id,
    );
    change.record("Issued the invoice for transaction fees, which have already been taken.", {
      invoiceId: invoice.id,
    });
  }
  account.feesDueAt = (await tx.$count(collected, uninvoiced)) > 0 ? startOfMonth(now, 1) : null;
}
