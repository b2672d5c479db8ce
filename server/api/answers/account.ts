import { z } from "zod";
import { count, inArray } from "drizzle-orm";
import { seatAssignments } from "../../../db/schema/subscriptions";
import type { AccountState } from "../../accounts/state";
import { readAccount } from "../../billing/with-account";
import { db } from "../../platform/database";
import { ACCOUNT_STATUSES, CYCLES, EXEMPTION_KINDS } from "../../domain/types";
import { instant, money } from "./values";

export const businessAnswer = z
  .object({
    name: z.string(),
    country: z.string(),
    street: z.string(),
    city: z.string(),
    state: z.string().nullable(),
    postalCode: z.string().nullable(),
    taxId: z.string().nullable(),
  })
  .meta({ id: "Business", description: "Who is billed. Country and state are ISO codes." });

export const pricesAnswer = z
  .object({ monthly: money, annual: money })
  .meta({ id: "Prices", description: "The price of one seat for each cycle." });

const seatsAnswer = z
  .object({
    paid: z.int().describe("Usable now."),
    next: z.int().describe("Renewed on the next billing date."),
    assigned: z.int(),
  })
  .meta({ id: "Seats", description: "The seats of one product." });

const subscriptionAnswer = z
  .object({
    cycle: z.enum(CYCLES),
    nextCycle: z.enum(CYCLES).describe("Differs from `cycle` while a switch is pending."),
    currency: z.string(),
    periodStart: instant,
    periodEnd: instant,
    seats: z.record(z.string(), seatsAnswer),
    prices: z.record(z.string(), pricesAnswer),
  })
  .meta({ id: "Subscription", description: "What an account holds, by product id." });

export const accountAnswer = z
  .object({
    id: z.string(),
    externalId: z.string().nullable(),
    name: z.string(),
    status: z.enum(ACCOUNT_STATUSES),
    now: instant.describe("The account's time: its test clock, or else real time."),
    createdAt: instant,
    smsCredits: z.int(),
    subscription: subscriptionAnswer.nullable().describe("Null when new, paused or lapsed."),
    business: businessAnswer.nullable(),
    buyerDetails: z.string().nullable(),
    billingContacts: z.array(z.string()),
    emailsFeeInvoiceToAdmins: z.boolean(),
    paypalMerchantId: z.string().nullable(),
    prices: z.record(z.string(), pricesAnswer).describe("Negotiated prices, by product id."),
    taxExemption: z.object({ kind: z.enum(EXEMPTION_KINDS), until: instant.nullable() }).nullable(),
  })
  .meta({ id: "Account", description: "One of the vendor's customers." });

export type AccountAnswer = z.input<typeof accountAnswer>;

export async function presentAccounts(states: AccountState[]): Promise<AccountAnswer[]> {
  const { accountId, product } = seatAssignments;
  const rows = await db()
    .select({ accountId, product, seats: count() })
    .from(seatAssignments)
    .where(
      inArray(
        accountId,
        states.map(({ account }) => account.id),
      ),
    )
    .groupBy(accountId, product);
  const assigned = new Map(rows.map((row) => [`${row.accountId} ${row.product}`, row.seats]));

  return states.map(({ account, subscription, now }) => ({
    ...account,
    now,
    prices: account.negotiatedPrices,
    subscription: subscription && {
      ...subscription,
      prices: Object.fromEntries(
        subscription.items.map(({ product, prices }) => [product, prices]),
      ),
      seats: Object.fromEntries(
        subscription.items.map(({ product, paid, next }) => [
          product,
          { paid, next, assigned: assigned.get(`${account.id} ${product}`) ?? 0 },
        ]),
      ),
    },
  }));
}

export async function showAccount(accountId: string): Promise<AccountAnswer> {
  const [account] = await presentAccounts([await readAccount(accountId)]);
  return account as AccountAnswer;
}
