import { expect, test } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { invoices } from "../../db/schema/invoices";
import { payments } from "../../db/schema/payments";
import { subscriptions } from "../../db/schema/subscriptions";
import { purchaseWith, subscribe } from "../../test/support/gateway-calls";
import { fileSaver, subscriberRow, toCsv, toGrid } from "../../test/support/import-files";
import { advancePayment } from "../billing/advance-payment";
import { readAccount } from "../billing/with-account";
import { registerGateway } from "../gateways/registry";
import { db } from "../platform/database";
import { simulatedStripeGateway } from "../sandbox/stripe/simulated-gateway";
import { importSubscribers } from "./import-subscribers";

const save = fileSaver();

async function moveClockTo(instant) {
  const [{ id }] = await db()
    .update(accounts)
    .set({ testClock: new Date(instant) })
    .returning();
  await readAccount(id);
}

test("an imported account renews on its date, at its price, with its card", async () => {
  const stripe = simulatedStripeGateway();
  registerGateway("stripe", async () => stripe);
  const { method } = await subscribe(stripe, purchaseWith("pm_card_visa"));
  const row = subscriberRow(1, {
    anchor_at: "2026-01-31T10:00:00Z",
    next_billing_at: "2027-02-28T10:00:00Z",
    price_meetings: 10,
    country: "GB",
    street: "1 Example Road",
    city: "London",
    postal_code: "EC1A 1BB",
    stripe_customer_id: method.customerReference,
    stripe_payment_method_id: method.reference,
  });
  const now = new Date("2027-02-10T00:00:00Z");
  expect(await importSubscribers(save(toCsv(toGrid([row]))), { now })).toMatchObject({ ok: true });

  await moveClockTo("2027-02-28T09:59:59Z");
  expect(await db().$count(invoices)).toBe(0);

  await moveClockTo("2027-02-28T10:00:00Z");
  const [payment] = await db().select().from(payments);
  await advancePayment(payment.id);
  expect(await db().select().from(invoices)).toMatchObject([
    { type: "renewal", status: "paid", subtotal: 3000, tax: 600, total: 3600 },
  ]);
  expect(await db().select().from(subscriptions)).toMatchObject([
    { periodStart: new Date("2027-02-28T10:00:00Z"), periodEnd: new Date("2027-03-31T10:00:00Z") },
  ]);
});
