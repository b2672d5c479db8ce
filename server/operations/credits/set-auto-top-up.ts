import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import type { AccountChange } from "../../accounts/change";
import { pricingOf } from "../../accounts/pricing";
import { changeAccount } from "../../billing/change-account";
import { amountSchema, creditCountSchema } from "../../domain/inputs";
import { formatMoney } from "../../domain/money";
import { makeQuote } from "../../domain/quote";
import { invalidField, Refusal } from "../../domain/refusal";
import { creditsLine } from "../../domain/sms-prices";
import { countOf } from "../../domain/wording";
import { primaryMethod } from "../../payments/methods";
import { catalog } from "../../platform/catalog";

export const autoTopUpSchema = z.strictObject({
  credits: creditCountSchema.describe("A package, or any number at the bulk price."),
  threshold: z
    .int({ error: "Enter a whole number of credits." })
    .min(0, "The balance cannot be negative.")
    .describe("The balance at or below which it buys. Less than `credits`."),
  monthlyCap: amountSchema.describe("The most that it spends in a calendar month, tax included."),
});

type Input = z.output<typeof autoTopUpSchema>;

function requireWorkable(change: AccountChange, { credits, threshold, monthlyCap }: Input): void {
  const line = creditsLine(credits, catalog());
  const { total, currency } = makeQuote([line], pricingOf(change), change.now);
  // Otherwise one top-up could lead straight to another.
  if (threshold >= credits)
    throw invalidField("threshold", `Choose a balance below the ${line.description} it buys.`);
  if (monthlyCap < total)
    throw invalidField(
      "monthlyCap",
      `The cap must cover one top-up, which costs ${formatMoney(total, currency)}.`,
    );
  if (change.account.status === "suspended")
    throw new Refusal("account_suspended", "The account is suspended. Resume payment first.");
  if (!primaryMethod(change))
    throw new Refusal("no_payment_method", "Automatic top-up needs a primary payment method.");
}

/** If the balance is already at the threshold, the first top-up follows at once. */
export function setAutoTopUp(accountId: string, input: Input, caller: Caller): Promise<void> {
  return changeAccount(accountId, caller, (change) => {
    requireWorkable(change, input);
    const { credits, threshold, monthlyCap } = input;
    change.account.autoTopUp = { credits, threshold, monthlyCap, cappedUntil: null };
    change.record(
      `Set automatic top-up to buy ${countOf(credits, "SMS credit")} at a balance of ${threshold}, for up to ${formatMoney(monthlyCap, catalog().currency)} a month.`,
    );
  });
}

/** A top-up that is already being charged is completed. */
export function turnOffAutoTopUp(accountId: string, caller: Caller): Promise<void> {
  return changeAccount(accountId, caller, (change) => {
    if (!change.account.autoTopUp) return;
    change.account.autoTopUp = null;
    change.record("Turned automatic top-up off.");
  });
}
