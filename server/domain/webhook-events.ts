import { z } from "zod";
import { ACCOUNT_STATUSES, CYCLES, INVOICE_STATUSES, INVOICE_TYPES } from "./types";

export const WEBHOOK_TYPES = [
  "account.status_changed",
  "subscription.updated",
  "seat.assigned",
  "seat.unassigned",
  "invoice.issued",
  "invoice.paid",
  "invoice.payment_failed",
  "credits.low",
] as const;
export type WebhookType = (typeof WEBHOOK_TYPES)[number];

const account = z.object({ accountId: z.string(), externalId: z.string().nullable() });

const seat = account.extend({ userId: z.string(), product: z.string() });

const invoice = account.extend({
  invoiceId: z.string(),
  number: z.string(),
  type: z.enum(INVOICE_TYPES),
  status: z.enum(INVOICE_STATUSES),
  currency: z.string().nullable(),
  total: z.int().nullable(),
});

const subscription = z.object({
  cycle: z.enum(CYCLES),
  nextCycle: z.enum(CYCLES),
  periodStart: z.iso.datetime(),
  periodEnd: z.iso.datetime(),
  seats: z.record(z.string(), z.object({ paid: z.int(), next: z.int() })),
});

/** The `data` of each webhook to the host app. */
export const WEBHOOK_DATA_SCHEMAS = {
  "account.status_changed": account.extend({
    status: z.enum(ACCOUNT_STATUSES),
    previousStatus: z.enum(ACCOUNT_STATUSES),
  }),
  "subscription.updated": account.extend({ subscription: subscription.nullable() }),
  "seat.assigned": seat,
  "seat.unassigned": seat,
  "invoice.issued": invoice,
  "invoice.paid": invoice,
  "invoice.payment_failed": invoice,
  "credits.low": account.extend({ smsCredits: z.int() }),
} satisfies Record<WebhookType, z.ZodType>;

/** An event's own fields. The account's ids are added to all. */
export type WebhookDetails<Type extends WebhookType> = Omit<
  z.output<(typeof WEBHOOK_DATA_SCHEMAS)[Type]>,
  "accountId" | "externalId"
>;
