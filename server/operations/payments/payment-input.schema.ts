import { businessSchema } from "../../domain/business";
import { expectedTotalSchema, methodChoiceSchema } from "../../domain/inputs";

/** The fields of every operation that may take a payment. */
export const paymentFields = {
  paymentMethod: methodChoiceSchema.optional().describe("Left out, it is the primary."),
  expectedTotal: expectedTotalSchema
    .optional()
    .describe("Nothing is charged if the total differs."),
};

export const businessField = {
  business: businessSchema
    .optional()
    .describe("Used for this order, and replaces the account's details if it goes through."),
};
