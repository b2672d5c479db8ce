import { z } from "zod";
import { COLLECTED_PAYMENT_KINDS } from "../../domain/fees";
import { amountSchema } from "../../domain/inputs";
import { isCurrency } from "../../domain/money";
import { lineSchema } from "../../domain/text";

const CURRENCY_MESSAGE = "Give an ISO 4217 currency code, such as USD.";

export const collectedPaymentFields = {
  reference: lineSchema()
    .min(1, "Give your own reference for the payment.")
    .describe("Your own name for the payment. A repeat gets the first answer."),
  eventType: lineSchema().min(1, "Name the event type.").describe("What was booked."),
  kind: z.enum(COLLECTED_PAYMENT_KINDS, { error: "Choose scheduling or rescheduling." }),
  amount: amountSchema.refine((amount) => amount !== 0, "Enter an amount above zero."),
  currency: z.string(CURRENCY_MESSAGE).toUpperCase().refine(isCurrency, CURRENCY_MESSAGE),
};
