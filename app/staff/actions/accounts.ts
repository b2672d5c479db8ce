"use server";

import type { z } from "zod";
import type { Caller } from "@/server/accounts/caller";
import { idSchema } from "@/server/domain/text";
import { refundInvoice, refundInvoiceSchema } from "@/server/operations/invoices/refund-invoice";
import { extendGrace, extendGraceSchema } from "@/server/operations/staff/extend-grace";
import { grantCredits, grantCreditsSchema } from "@/server/operations/staff/grant-credits";
import {
  markInvoicePaid,
  markInvoicePaidSchema,
} from "@/server/operations/staff/mark-invoice-paid";
import {
  replaceAdministrator,
  replaceAdministratorSchema,
} from "@/server/operations/staff/replace-administrator";
import { setPrices, setPricesSchema } from "@/server/operations/staff/set-prices";
import {
  refundRenewal,
  refundRenewalSchema,
} from "@/server/operations/subscription/refund-renewal";
import type { Action } from "@/server/web/action-result";
import { staffAction } from "@/server/web/actions";

/** A queue acts on many accounts from one address, so the account is part of the input. */
function accountAction<Schema extends z.ZodObject>(
  name: string,
  schema: Schema,
  run: (accountId: string, input: z.output<Schema>, caller: Caller) => Promise<void>,
): Action<z.input<Schema> & { accountId: string }, void> {
  return staffAction(
    name,
    schema.extend({ accountId: idSchema }),
    ({ accountId, ...input }, caller) =>
      run(accountId as string, input as z.output<Schema>, caller),
  );
}

export const extendGraceAction = accountAction("extendGrace", extendGraceSchema, extendGrace);

export const grantCreditsAction = accountAction("grantCredits", grantCreditsSchema, grantCredits);

export const setPricesAction = accountAction("setPrices", setPricesSchema, setPrices);

export const replaceAdministratorAction = accountAction(
  "replaceAdministrator",
  replaceAdministratorSchema,
  replaceAdministrator,
);

export const refundRenewalAction = accountAction(
  "refundRenewal",
  refundRenewalSchema,
  refundRenewal,
);

export const refundInvoiceAction = staffAction("refundInvoice", refundInvoiceSchema, refundInvoice);

export const markInvoicePaidAction = staffAction(
  "markInvoicePaid",
  markInvoicePaidSchema,
  markInvoicePaid,
);
