import { z } from "zod";
import { businessSchema } from "../../domain/business";
import { LIMITS } from "../../domain/limits";
import { emailSchema, nameSchema, paragraphSchema } from "../../domain/text";

export const updateAccountSchema = z
  .strictObject({
    name: nameSchema,
    business: businessSchema,
    buyerDetails: paragraphSchema(LIMITS.buyerDetailsCharacters)
      .nullable()
      .transform((text) => text || null),
    billingContacts: z
      .array(emailSchema)
      .max(LIMITS.billingContacts, `The limit is ${LIMITS.billingContacts} billing contacts.`)
      .transform((addresses) => [...new Set(addresses)]),
    emailsFeeInvoiceToAdmins: z.boolean(),
    paypalMerchantId: z
      .string()
      .trim()
      .regex(/^[\w-]{1,64}$/, "Enter the merchant id that PayPal shows under Business information.")
      .nullable(),
  })
  .partial();

export type AccountUpdate = z.output<typeof updateAccountSchema>;
