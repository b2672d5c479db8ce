import { z } from "zod";
import { paymentAnswer } from "./payment";
import { money } from "./values";

export const problemAnswer = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe("Stable: branch on this."),
    detail: z.string().describe("A sentence for a person."),
    fields: z
      .record(z.string(), z.string())
      .optional()
      .describe("What is wrong with each field, by its dotted path."),
    total: money.optional().describe("With `amount_changed`, the amount as it is now."),
    payment: paymentAnswer.optional().describe("With a 402, the payment that did not go through."),
    setup: z
      .object({
        id: z.string(),
        clientSecret: z.string().optional().describe("For Stripe.js to confirm."),
        approvalUrl: z.string().optional().describe("Where the buyer approves at PayPal."),
      })
      .optional()
      .describe("With a 402, a new payment method that the customer has to confirm."),
  })
  .meta({ id: "Problem", description: "An RFC 9457 problem document." });
