import type { ChargeRequest, Gateway } from "../../server/gateways/gateway";
import { newId } from "../../server/platform/ids";

export function narrow<T extends { kind: string }, Kind extends T["kind"]>(outcome: T, kind: Kind) {
  if (outcome.kind !== kind) throw new Error(`Expected ${kind}: ${JSON.stringify(outcome)}`);
  return outcome as Extract<T, { kind: Kind }>;
}

/** A new account's first purchase, of USD 36.00. */
export function purchaseWith(token: string, changes: Partial<ChargeRequest> = {}): ChargeRequest {
  return {
    paymentId: newId("pay"),
    amount: 3600,
    currency: "USD",
    customer: { accountId: newId("acct"), name: "Test Account", reference: null },
    source: { kind: "token", token },
    saveMethod: true,
    customerPresent: true,
    returnUrl: "http://localhost:3000/return",
    ...changes,
  };
}

/** What billing does before money moves. The request it answers with is the one to charge. */
export async function prepared(gateway: Gateway, first: ChargeRequest) {
  const { outcome, method, customerReference } = await gateway.prepare(first);
  const request: ChargeRequest = {
    ...first,
    customer: { ...first.customer, reference: customerReference },
    source: method
      ? { kind: "stored", reference: method.reference, customerReference }
      : first.source,
  };
  return { request, method, reference: narrow(outcome, "ready").reference as string };
}

export async function pay(gateway: Gateway, first: ChargeRequest) {
  const ready = await prepared(gateway, first);
  return { ...ready, outcome: await gateway.charge(ready.request, ready.reference) };
}

/** A first purchase that has succeeded, and a way to ask for its renewals. */
export async function subscribe(gateway: Gateway, first: ChargeRequest) {
  const { request, outcome, method } = await pay(gateway, first);
  return {
    paid: narrow(outcome, "succeeded"),
    method: method!,
    accountId: request.customer.accountId,
    renewal: (changes: Partial<ChargeRequest> = {}): ChargeRequest => ({
      ...request,
      paymentId: newId("pay"),
      saveMethod: false,
      customerPresent: false,
      ...changes,
    }),
  };
}

export function setupWith(token: string) {
  const { customer, returnUrl } = purchaseWith(token);
  return { setupId: newId("set"), customer, returnUrl, source: { kind: "token", token } as const };
}
