import { randomUUID } from "node:crypto";
import { asc, eq } from "drizzle-orm";
import { invoices } from "../../db/schema/invoices";
import { emails } from "../../db/schema/outbox";
import { payments } from "../../db/schema/payments";
import { readAccount } from "../../server/billing/with-account";
import { createAccount } from "../../server/operations/accounts/create-account";
import { addPaymentMethod } from "../../server/operations/methods/add-payment-method";
import { purchaseSubscription } from "../../server/operations/subscription/purchase-subscription";
import { addUser } from "../../server/operations/users/add-user";
import { db } from "../../server/platform/database";
import { moveClock } from "../../server/sandbox/clock";
import { activeSimulators, simulatorFor } from "../../server/sandbox/simulators";
import { connectProviders } from "../../server/startup/connect-providers";

connectProviders();

export const VENDOR = { actor: { kind: "api", id: null, name: "Test key" } } as const;
export const STAFF = { actor: { kind: "staff", id: "usr_staff", name: "Test Staff" } } as const;

export const UNTAXED = {
  name: "Test Business",
  country: "US",
  street: "1 Example Street",
  city: "Portland",
  state: "OR",
  postalCode: "97201",
  taxId: null,
};
/** 4% in the default catalog. */
export const NEW_YORK = { ...UNTAXED, city: "New York", state: "NY", postalCode: "10001" };

export const VISA = { provider: "stripe", token: "pm_card_visa" } as const;
export const MASTERCARD = { provider: "stripe", token: "pm_card_mastercard" } as const;
export const PAYPAL = { provider: "paypal", token: "paypal_approved" } as const;

const uniqueEmail = (name) => `${name}-${randomUUID()}@customer.example`;

/** An account on a test clock (`at: null` for real time), with shortcuts for what tests do to it. */
export async function newAccount({
  at = "2026-09-02T10:00:00Z",
  business = UNTAXED,
  prices = undefined,
} = {}) {
  const adminEmail = uniqueEmail("admin");
  const input = {
    name: "Test Account",
    admin: { name: "Test Admin", email: adminEmail },
    business,
    prices,
    testClock: at ?? undefined,
  };
  const { accountId: id, userId: adminId } = await createAccount(input, VENDOR);
  const read = () => readAccount(id);

  return {
    id,
    adminId,
    adminEmail,
    read,
    status: async () => (await read()).account.status,
    moveTo: (instant) => moveClock(id, new Date(instant)),
    addMethod: async (method) => (await addPaymentMethod(id, method, VENDOR)).methodId,
    async addUser(role = "member") {
      const email = uniqueEmail(role);
      return { email, ...(await addUser(id, { name: "Test User", email, role }, VENDOR)) };
    },
    /** Of the primary, unless a method is named. */
    async setBehavior(behavior, { methodId = undefined, times = undefined } = {}) {
      const method = (await read()).methods.find((stored) =>
        methodId ? stored.id === methodId : stored.isPrimary,
      );
      await simulatorFor(method.provider).setBehavior(method.reference, behavior, times);
    },
    // These lists are oldest first.
    invoices: () =>
      db().select().from(invoices).where(eq(invoices.accountId, id)).orderBy(asc(invoices.seq)),
    payments: () =>
      db().select().from(payments).where(eq(payments.accountId, id)).orderBy(asc(payments.seq)),
    async emails(kind = undefined) {
      const rows = await db()
        .select()
        .from(emails)
        .where(eq(emails.accountId, id))
        .orderBy(asc(emails.seq));
      return rows.filter(({ message }) => !kind || message.kind === kind);
    },
    /** What the providers really took. */
    async charges() {
      const charges = await Promise.all(
        activeSimulators().map((simulator) => simulator.listCharges(id)),
      );
      return charges.flat().sort((a, b) => a.seq - b.seq);
    },
  };
}

/** By default three monthly meetings seats, 36.00 on a Visa, bought on 2 September 2026 at 10:00 UTC. */
export async function subscribedAccount({
  seats = { meetings: 3 },
  cycle = "monthly",
  paymentMethod = VISA,
  ...options
} = {}) {
  const account = await newAccount(options);
  await purchaseSubscription(account.id, { cycle, seats, paymentMethod }, VENDOR);
  return account;
}
