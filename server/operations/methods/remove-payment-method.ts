import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { changeAccount } from "../../billing/change-account";
import { invalidField } from "../../domain/refusal";
import { idSchema } from "../../domain/text";
import { findMethod, removeMethod } from "../../payments/methods";
import { findUsableMethod } from "./make-method-primary";

export const removePaymentMethodSchema = z.strictObject({
  methodId: idSchema,
  successorId: idSchema
    .optional()
    .describe("Takes a removed primary's place. Left out, it is the oldest usable method."),
});

/** Any method can go at any time. A job then removes it at its provider. */
export function removePaymentMethod(
  accountId: string,
  { methodId, successorId }: z.output<typeof removePaymentMethodSchema>,
  caller: Caller,
): Promise<void> {
  return changeAccount(accountId, caller, (change) => {
    if (successorId === methodId)
      throw invalidField("successorId", "Choose another method to take its place.");
    removeMethod(
      change,
      findMethod(change, methodId),
      successorId ? findUsableMethod(change, successorId) : undefined,
    );
  });
}
