import { z } from "zod";
import { LIMITS } from "./limits";
import { idSchema, lineSchema, PRODUCT_ID } from "./text";
import { CYCLES, PROVIDERS, ROLES } from "./types";

// Fields that several operations take. Forms in the browser check with the same schemas.

export const cycleSchema = z.enum(CYCLES, { error: "Choose monthly or annual." });

export const roleSchema = z.enum(ROLES, { error: "Choose admin or member." });

export const externalIdSchema = lineSchema().min(1, "Enter an id, or leave the field out.");

export const seatCountSchema = z
  .number({ error: "Enter a number of seats." })
  .min(0, "The number of seats cannot be negative.")
  .max(
    LIMITS.seatsPerProduct,
    `The limit is ${LIMITS.seatsPerProduct.toLocaleString("en-US")} seats a product.`,
  )
  .int("Enter a whole number of seats.");

export const productIdSchema = z.string().regex(PRODUCT_ID, "This is not a product id.");

export const seatCountsSchema = z.record(productIdSchema, seatCountSchema);

export const creditCountSchema = z
  .number({ error: "Enter a number of credits." })
  .min(1, "Enter at least 1 credit.")
  .max(
    LIMITS.creditsPerPurchase,
    `The limit is ${LIMITS.creditsPerPurchase.toLocaleString("en-US")} credits a purchase.`,
  )
  .int("Enter a whole number of credits.");

export const amountSchema = z
  .number({ error: "Enter an amount." })
  .min(0, "An amount cannot be negative.")
  .max(
    LIMITS.chargeAmount,
    `The limit is ${LIMITS.chargeAmount.toLocaleString("en-US")} of the currency's smallest unit.`,
  )
  .int("Give the amount in the currency's smallest unit, as a whole number.");

/** Negotiated prices by product. A cycle left out follows from the other, or from the catalog. */
export const pricesSchema = z.record(
  productIdSchema,
  z.strictObject({ monthly: amountSchema.optional(), annual: amountSchema.optional() }),
);

export const expectedTotalSchema = z.int({
  error: "Give the total as a whole number of the currency's smallest unit.",
});

export const instantSchema = z.iso
  .datetime({ offset: true, error: "Give an instant in ISO 8601, such as 2027-01-31T10:00:00Z." })
  .refine((text) => {
    const year = new Date(text).getUTCFullYear();
    return year >= 2000 && year <= 2100;
  }, "Give an instant in the years 2000 to 2100.");

const newMethodSchema = z.strictObject({ provider: z.enum(PROVIDERS), token: idSchema });

/** PayPal without a token: the buyer has yet to log in there and approve. */
const paypalApprovalSchema = z.strictObject({ provider: z.literal("paypal") });

export const methodChoiceSchema = z.union(
  [z.strictObject({ id: idSchema }), newMethodSchema, paypalApprovalSchema],
  {
    error: "Give the id of a stored method, or a provider and a token.",
  },
);

export type MethodChoice = z.output<typeof methodChoiceSchema>;
