import { z } from "zod";
import type { Caller } from "../../accounts/caller";
import { idempotent } from "../../accounts/idempotency";
import { openAccount } from "../../accounts/open-account";
import { completePrices } from "../../accounts/pricing";
import { businessSchema } from "../../domain/business";
import { externalIdSchema, instantSchema, pricesSchema } from "../../domain/inputs";
import { invalidField } from "../../domain/refusal";
import { emailSchema, nameSchema } from "../../domain/text";
import { db } from "../../platform/database";
import { settings } from "../../platform/settings";

export const createAccountSchema = z.strictObject({
  name: nameSchema,
  admin: z.strictObject({
    name: nameSchema,
    email: emailSchema,
    externalId: externalIdSchema.nullish(),
  }),
  externalId: externalIdSchema.nullish(),
  business: businessSchema.nullish(),
  prices: pricesSchema.optional(),
  testClock: instantSchema.optional(),
});

export function createAccount(
  { prices = {}, testClock, ...details }: z.output<typeof createAccountSchema>,
  caller: Caller,
): Promise<{ accountId: string; userId: string }> {
  return db().transaction((tx) =>
    idempotent(tx, caller, () => {
      if (testClock && settings().mode === "live")
        throw invalidField("testClock", "Test clocks exist only in the sandbox.");
      return openAccount(
        tx,
        {
          ...details,
          negotiatedPrices: completePrices(prices),
          testClock: testClock ? new Date(testClock) : null,
        },
        caller.actor,
      );
    }),
  );
}
