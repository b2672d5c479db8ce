import { z } from "zod";
import type { PaymentMethod } from "../../../db/schema/payments";
import type { Draft } from "../../accounts/state";
import { readAccount } from "../../billing/with-account";
import { METHOD_STATUSES, methodStatus } from "../../domain/methods";
import { PROVIDERS } from "../../domain/types";
import { findMethod } from "../../payments/methods";
import { catalog } from "../../platform/catalog";
import { instant } from "./values";

export const methodAnswer = z
  .object({
    id: z.string(),
    provider: z.enum(PROVIDERS),
    brand: z.string().describe("Stripe's name, such as `visa` or `amex`, or else `paypal`."),
    last4: z.string(),
    status: z.enum(METHOD_STATUSES),
    primary: z.boolean(),
    expMonth: z.int().nullable(),
    expYear: z.int().nullable(),
    owner: z.string().nullable().describe("The cardholder, or the PayPal email address."),
    createdAt: instant,
  })
  .meta({ id: "PaymentMethod", description: "A stored card or PayPal Billing Agreement." });

export type MethodAnswer = z.input<typeof methodAnswer>;

export function presentMethod(method: Draft<PaymentMethod>, now: Date): MethodAnswer {
  const status = methodStatus(method, now, catalog().days.expiringSoon);
  return { ...method, status, primary: method.isPrimary };
}

export async function showMethod(accountId: string, methodId: string): Promise<MethodAnswer> {
  const state = await readAccount(accountId);
  return presentMethod(findMethod(state, methodId), state.now);
}
