import { isDeepStrictEqual } from "node:util";
import { listCharges } from "../server/sandbox/controls";
import { type Account, type Counts } from "./model/account";
import { addUp } from "./model/arithmetic";
import type { Records } from "./records";

function agree(what: string, found: unknown, expected: unknown): void {
  if (isDeepStrictEqual(found, expected)) return;
  const [is, should] = [found, expected].map((value) => JSON.stringify(value) ?? "missing");
  throw new Error(`${what} is ${is}, and should be ${should}`);
}

function agreeOnEach(what: string, found: unknown[], expected: unknown[]): void {
  for (let index = 0; index < Math.max(found.length, expected.length); index++)
    agree(`${what} ${index + 1}`, found[index], expected[index]);
}

function subscriptionIn({ subscription }: Records): object | null {
  if (!subscription) return null;
  const { items, ...period } = subscription;
  const count = (field: "paid" | "next"): Counts => {
    const counts = { meetings: 0, engagements: 0 };
    for (const item of items) counts[item.product] = item[field];
    return counts;
  };
  return { ...period, paid: count("paid"), next: count("next") };
}

function subscriptionOf({ subscription }: Account): object | null {
  if (!subscription) return null;
  const { cycle, nextCycle, start, end, paid, next } = subscription;
  return { cycle, nextCycle, start, end, paid, next };
}

export function compareRecords(records: Records, model: Account): void {
  agreeOnEach(
    "Payment",
    records.payments.map(({ amount, outcome }) => ({ amount, outcome })),
    model.attempts.map(({ amount, outcome }) => ({ amount, outcome })),
  );
  agreeOnEach(
    "Invoice",
    records.invoices.map(({ id, ...invoice }) => invoice),
    model.bills.map(({ type, status, total, refunded }) => ({
      type,
      status: total > 0 && refunded === total ? "refunded" : status,
      total,
      refunded,
    })),
  );
  agreeOnEach(
    "Method",
    records.methods.map(({ name, primary, cancelled }) => ({ name, primary, cancelled })),
    model.methods.map((method) => ({
      name: method.funds.name,
      primary: method === model.primary,
      cancelled: method.cancelled,
    })),
  );
  agree("The status", records.status, model.status);
  agree("The subscription", subscriptionIn(records), subscriptionOf(model));
  agree("The unbilled amount", records.unbilled, addUp(model.unbilled.map((line) => line.amount)));
  agree("The balance of credits", records.credits, model.credits);
  agree("The list of seats held", records.seated, model.seated.toSorted());
}

/** Against the providers' own records. It holds whenever no payment is open and no job is waiting. */
export async function compareCharges(
  accountId: string,
  { payments }: Records,
  { attempts }: Account,
): Promise<void> {
  const charges = await listCharges(accountId);
  const strays = charges.filter(({ paymentId }) => !payments.some(({ id }) => id === paymentId));
  agree("The number of charges without a payment", strays.length, 0);

  attempts.forEach(({ outcome, amount, funds, bill }, index) => {
    const { id, provider } = payments[index] ?? {};
    const taken = charges
      .filter(({ paymentId }) => paymentId === id)
      .filter((charge) => outcome !== "given up" || charge.refunded < charge.amount)
      .map((charge) => ({
        from: provider === "paypal" ? provider : charge.last4,
        amount: charge.amount,
        refunded: charge.refunded,
      }));
    const owed = outcome === "paid" ? [{ from: funds.name, amount, refunded: bill?.refunded }] : [];
    agree(`What the provider took for payment ${index + 1} (${outcome})`, taken, owed);
  });
}
