import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { changeAccount } from "../../billing/change-account";
import { advanceSetup, type SetupResult, startSetup } from "../../billing/set-up-method";
import { Refusal } from "../../domain/refusal";
import { idSchema } from "../../domain/text";
import { PROVIDERS } from "../../domain/types";
import { newSource } from "../../payments/attempts";

export const addPaymentMethodSchema = z
  .strictObject({
    provider: z.enum(PROVIDERS),
    token: idSchema.optional().describe("Left out for PayPal, the buyer is sent there to approve."),
  })
  .refine(({ provider, token }) => provider === "paypal" || token, {
    path: ["token"],
    error: "Give the token of the card.",
  });

export const finishAddingMethodSchema = z.strictObject({ setupId: idSchema });

/** Stores a secondary method and charges nothing, also while an invoice is unpaid. */
export async function addPaymentMethod(
  accountId: string,
  input: z.output<typeof addPaymentMethodSchema>,
  caller: Caller,
): Promise<SetupResult> {
  const source = newSource(input, "provider");
  const setupId = await changeAccount(accountId, caller, (change) => {
    if (!change.account.firstPurchaseAt) {
      throw new Refusal(
        "first_purchase_required",
        "Buy seats or SMS credits first: that purchase saves your first payment method.",
      );
    }
    return startSetup(change, input.provider);
  });
  return advanceSetup(accountId, setupId, caller.actor, source);
}

/** The customer is back from their bank or from PayPal. */
export function finishAddingMethod(
  accountId: string,
  { setupId }: z.output<typeof finishAddingMethodSchema>,
  caller: Caller,
): Promise<SetupResult> {
  return advanceSetup(accountId, setupId, caller.actor);
}
