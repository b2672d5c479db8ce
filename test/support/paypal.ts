import type { ChargeSource } from "../../server/domain/types";
import type { ChargeRequest, Gateway } from "../../server/gateways/gateway";
import type { SellerOrderRequest } from "../../server/gateways/marketplace";
import { newId } from "../../server/platform/ids";
import { paypalSimulator } from "../../server/sandbox/paypal/paypal-simulator";
import { narrow, purchaseWith } from "./gateway-calls";

/** USD 36.00 from a new account. */
export function chargeRequest(source: ChargeSource, changes?: Partial<ChargeRequest>) {
  return purchaseWith("", { source, ...changes });
}

/** A new agreement, and an unattended charge on it that is yet to be made. */
export async function renewalOn(gateway: Gateway, changes?: Partial<ChargeRequest>) {
  const first = chargeRequest({ kind: "token", token: "paypal_approved" });
  const { reference, customerReference } = (await gateway.prepare(first)).method!;
  const request = chargeRequest(
    { kind: "stored", reference, customerReference },
    { customer: first.customer, customerPresent: false, saveMethod: false, ...changes },
  );
  return { vaultId: reference, request };
}

/** A first purchase whose order waits for the buyer. */
export async function waitingOrder(gateway: Gateway, changes?: Partial<ChargeRequest>) {
  const request = chargeRequest({ kind: "approval" }, changes);
  const { reference } = narrow((await gateway.prepare(request)).outcome, "needs_customer");
  return { reference, request };
}

/** USD 100.00 to a seller, with a fee of 1.00. */
export function sellerOrderRequest(changes?: Partial<SellerOrderRequest>) {
  return {
    paymentId: newId("col"),
    merchantId: "DEMSELLER2345",
    amount: 10_000,
    fee: 100,
    currency: "USD",
    description: "Consultation",
    returnUrl: "http://localhost:3000/paid?booking=7",
    cancelUrl: "http://localhost:3000/cancelled",
    ...changes,
  };
}

/** The amounts that the simulator really took from the request's account. */
export async function amountsTaken({ customer }: ChargeRequest) {
  return (await paypalSimulator.listCharges(customer.accountId)).map(({ amount }) => amount);
}

export async function readSimulatedEvent(gateway: Gateway, [eventId]: string[]) {
  const { body, headers } = await paypalSimulator.signEvent(eventId!);
  return narrow(await gateway.readEvent(body, headers), "verified");
}
