import { z } from "zod";
import { isCountry, isPostalCode, isRegion, needsPostalCode, needsState } from "./places";
import { lineSchema } from "./text";

const optional = (schema: z.ZodString) => schema.nullish().transform((text) => text || null);

export const businessSchema = z
  .strictObject({
    name: lineSchema().min(1, "Enter the business name."),
    country: z
      .string({ error: "Choose a country." })
      .trim()
      .toUpperCase()
      .refine(isCountry, "Choose a country, by its two-letter ISO code."),
    street: lineSchema().min(1, "Enter the street address."),
    city: lineSchema().min(1, "Enter the city."),
    state: optional(lineSchema().toUpperCase()),
    postalCode: optional(lineSchema(20).toUpperCase()),
    taxId: optional(lineSchema(50)),
  })
  .superRefine(({ country, state, postalCode }, context) => {
    const refuse = (field: string, message: string): void =>
      context.addIssue({ code: "custom", path: [field], message });
    if (needsState(country) && !state) refuse("state", "Choose a state.");
    if (needsState(country) && state && !isRegion(country, state))
      refuse("state", "This is not the ISO code of a state in that country.");
    if (needsPostalCode(country) && !postalCode) refuse("postalCode", "Enter the ZIP/postal code.");
    if (postalCode && !isPostalCode(country, postalCode))
      refuse("postalCode", "This is not a valid ZIP/postal code in that country.");
  });
