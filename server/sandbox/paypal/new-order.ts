import { z } from "zod";
import {
  ApiRefusal,
  customerSchema,
  experienceSchema,
  moneySchema,
  readBody,
  readMoney,
  type Call,
} from "./calls";
import { newReference, type Order } from "./records";
import { customerFor } from "./vault";

const label = z.string().min(1).max(127).optional();
const unitSchema = z.object({
  reference_id: z.string().default("default"),
  amount: moneySchema,
  custom_id: label,
  invoice_id: label,
  description: z.string().optional(),
  payee: z.object({ merchant_id: z.string().min(1) }).optional(),
  payment_instruction: z
    .object({ platform_fees: z.tuple([z.object({ amount: moneySchema })]) })
    .optional(),
});
const orderSchema = z.object({
  intent: z.literal("CAPTURE"),
  purchase_units: z.tuple([unitSchema]),
  payment_source: z.object({
    paypal: z.object({
      vault_id: z.string().optional(),
      experience_context: experienceSchema,
      attributes: z
        .object({
          customer: customerSchema,
          vault: z.object({ store_in_vault: z.literal("ON_SUCCESS") }),
        })
        .optional(),
    }),
  }),
});

/** The order that a request asks for, not yet stored. */
export function readNewOrder(call: Call): Order {
  const body = readBody(call, orderSchema);
  const [unit] = body.purchase_units;
  const wallet = body.payment_source.paypal;
  return {
    id: newReference(),
    status: "PAYER_ACTION_REQUIRED",
    referenceId: unit.reference_id,
    amount: readMoney(unit.amount),
    currency: unit.amount.currency_code,
    customId: unit.custom_id,
    invoiceId: unit.invoice_id,
    description: unit.description,
    seller: readSeller(unit),
    vaultId: wallet.vault_id ?? null,
    vault: wallet.attributes
      ? { id: null, customer: customerFor(wallet.attributes.customer) }
      : null,
    captureId: null,
    email: null,
    returnUrl: wallet.experience_context.return_url,
    cancelUrl: wallet.experience_context.cancel_url,
    createdAt: new Date().toISOString(),
  };
}

function readSeller(unit: z.infer<typeof unitSchema>): Order["seller"] {
  const asked = unit.payment_instruction?.platform_fees[0].amount;
  if (asked && !unit.payee) throw new ApiRefusal(422, "PLATFORM_FEES_NOT_SUPPORTED");
  const fee = asked ? readMoney(asked) : 0;
  if (fee > readMoney(unit.amount)) throw new ApiRefusal(422, "INVALID_PLATFORM_FEES_AMOUNT");
  return unit.payee ? { merchantId: unit.payee.merchant_id, fee } : null;
}
