import { and, eq, gte, isNotNull, or, sql } from "drizzle-orm";
import { payments, refunds } from "../../db/schema/payments";
import { addDays } from "../domain/calendar";
import { formatMoney } from "../domain/money";
import type { ChargeRecord, Gateway } from "../gateways/gateway";
import { availableProviders, gatewayFor } from "../gateways/registry";
import { isOpen } from "../payments/attempts";
import { db } from "../platform/database";
import type { Fault } from "./check-books";

type Recorded = Awaited<ReturnType<typeof readPayments>>[number];

/** Compares the last days' charges with each provider's own records, in both directions. */
export async function reconcile(days: number): Promise<Fault[]> {
  const faults: Fault[] = [];
  for (const provider of availableProviders())
    faults.push(...(await reconcileWith(await gatewayFor(provider), days)));
  return faults;
}

async function reconcileWith(gateway: Gateway, days: number): Promise<Fault[]> {
  const fault = (accountId: string | null, message: string): Fault => ({
    check: gateway.provider,
    accountId,
    message,
  });
  const now = new Date();
  const from = addDays(now, -days);
  const listed = await gateway.listCharges(from, now);
  if (listed.kind === "unavailable")
    return [fault(null, `Its charges could not be listed: ${listed.detail}`)];

  // Charges without our id are the vendor's other business at the same provider.
  const charges = listed.value.filter(({ paymentId }) => paymentId !== null);
  const recorded = await readPayments(gateway, from, charges);
  const byId = new Map(recorded.map((payment) => [payment.id, payment]));
  const faults = charges.flatMap((charge) => {
    const payment = byId.get(charge.paymentId ?? "");
    const problem = compare(charge, payment);
    return problem ? [fault(payment?.accountId ?? null, problem)] : [];
  });

  // A provider's list can lag by hours, so a payment that is missing from it is asked for by name.
  const seen = new Set(charges.map(({ chargeReference }) => chargeReference));
  for (const { id, accountId, reference, chargeReference, amount, currency } of recorded) {
    if (!chargeReference || seen.has(chargeReference)) continue;
    const found = reference ? await gateway.lookUp(reference) : null;
    if (
      found?.kind === "succeeded" &&
      found.chargeReference === chargeReference &&
      found.amount === amount
    )
      continue;
    faults.push(
      fault(
        accountId,
        `Payment ${id} of ${formatMoney(amount, currency)} is recorded as taken, and the provider does not confirm it`,
      ),
    );
  }
  return faults;
}

function readPayments({ provider }: Gateway, from: Date, charges: ChargeRecord[]) {
  const { id, accountId, status, amount, currency, reference, chargeReference } = payments;
  const refundedWith = (state: string) =>
    sql<number>`coalesce(sum(${refunds.amount}) filter (where ${refunds.status} = ${state}), 0)`.mapWith(
      Number,
    );
  const named = sql`${id} = any(${sql.param(charges.map(({ paymentId }) => paymentId))}::text[])`;
  return db()
    .select({
      id,
      accountId,
      status,
      amount,
      currency,
      reference,
      chargeReference,
      refunded: refundedWith("succeeded"),
      refunding: refundedWith("pending"),
    })
    .from(payments)
    .leftJoin(refunds, eq(refunds.paymentId, id))
    .where(
      and(
        eq(payments.provider, provider),
        or(named, and(isNotNull(chargeReference), gte(payments.settledAt, from))),
      ),
    )
    .groupBy(id);
}

function compare(charge: ChargeRecord, payment: Recorded | undefined): string | null {
  const taken = `Charge ${charge.chargeReference} took ${formatMoney(charge.amount, charge.currency)}`;
  if (payment && isOpen(payment)) return null;
  if (payment?.chargeReference !== charge.chargeReference)
    return `${taken}, and is not recorded for payment ${charge.paymentId}`;
  if (payment.amount !== charge.amount || payment.currency !== charge.currency)
    return `${taken}, and is recorded as ${formatMoney(payment.amount, payment.currency)}`;
  if (
    charge.refunded >= payment.refunded &&
    charge.refunded <= payment.refunded + payment.refunding
  )
    return null;
  return `${taken} and refunded ${formatMoney(charge.refunded, charge.currency)}, where ${formatMoney(payment.refunded, payment.currency)} is recorded`;
}
