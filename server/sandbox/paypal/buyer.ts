import { emit } from "./events";
import { paypalStore, type Order, type SetupToken } from "./records";
import { orderJson, PAYER_ID } from "./wire";

/** What a buyer is asked to agree to. */
export type Consent = {
  token: string;
  isApproved: boolean;
  /** Null when only an agreement is asked for. */
  payment: Pick<Order, "amount" | "currency" | "description" | "seller"> | null;
  makesAgreement: boolean;
  returnUrl: string;
  cancelUrl: string;
};

/** `token` is an order's id or a setup token, and comes from a URL. */
export async function readConsent(token: string): Promise<Consent | null> {
  if (!/^[A-Z\d]{17}$/.test(token)) return null;
  const order = await paypalStore.get("order", token);
  if (order) {
    const { amount, currency, description, seller } = order;
    return {
      ...progress(order, { token, PayerID: PAYER_ID }),
      payment: { amount, currency, description, seller },
      makesAgreement: order.vault !== null,
    };
  }
  const setup = await paypalStore.get("setup", token);
  if (!setup) return null;
  return { ...progress(setup, { approval_token_id: token }), payment: null, makesAgreement: true };
}

function progress(
  { id, status, returnUrl, cancelUrl }: Order | SetupToken,
  proof: Record<string, string>,
): Omit<Consent, "payment" | "makesAgreement"> {
  return {
    token: id,
    isApproved: status !== "PAYER_ACTION_REQUIRED",
    returnUrl: withQuery(returnUrl, proof),
    cancelUrl: withQuery(cancelUrl, { token: id }),
  };
}

function withQuery(address: string, query: Record<string, string>): string {
  const url = new URL(address);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  return url.href;
}

/** The buyer agrees. Doing so again changes nothing. Answers with the ids of the events queued. */
export function approve(token: string, email: string): Promise<string[]> {
  return paypalStore.atomically(async (store) => {
    const order = await store.get("order", token);
    const setup = order ? null : await store.get("setup", token);
    if (!order && !setup)
      throw new Error(`The simulated PayPal has nothing to approve as ${token}.`);

    if (setup?.status === "PAYER_ACTION_REQUIRED")
      await store.put("setup", token, { ...setup, status: "APPROVED", email });
    if (order?.status !== "PAYER_ACTION_REQUIRED") return [];
    const approved: Order = { ...order, status: "APPROVED", email };
    await store.put("order", token, approved);
    return [await emit(store, "CHECKOUT.ORDER.APPROVED", orderJson(approved))];
  });
}
