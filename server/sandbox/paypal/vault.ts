import { z } from "zod";
import {
  ApiRefusal,
  customerSchema,
  experienceSchema,
  found,
  once,
  readBody,
  type Answer,
  type Call,
} from "./calls";
import { emit } from "./events";
import {
  DEMO_BUYER,
  newReference,
  type Agreement,
  type Customer,
  type SetupToken,
  type Store,
} from "./records";
import { agreementJson, setupTokenJson } from "./wire";

/** Stands for a setup token that the demo buyer has just approved, as often as it is used. */
const APPROVED_TOKEN = "paypal_approved";

const setupSchema = z.object({
  customer: customerSchema,
  payment_source: z.object({ paypal: z.object({ experience_context: experienceSchema }) }),
});
const exchangeSchema = z.object({
  customer: customerSchema,
  payment_source: z.object({
    token: z.object({ id: z.string().regex(/^[\w-]{1,255}$/), type: z.literal("SETUP_TOKEN") }),
  }),
});

export function customerFor(given: z.infer<typeof customerSchema>): Customer {
  return { ...given, id: given?.id ?? newReference() };
}

export async function makeAgreement(
  store: Store,
  customer: Customer,
  email: string,
): Promise<Agreement> {
  const agreement = { id: newReference(), customer, email, cancelled: false };
  await store.put("agreement", agreement.id, agreement);
  return agreement;
}

export async function endAgreement(
  store: Store,
  agreement: Agreement,
  silently = false,
): Promise<string[]> {
  if (agreement.cancelled) return [];
  await store.put("agreement", agreement.id, { ...agreement, cancelled: true });
  return silently
    ? []
    : [await emit(store, "VAULT.PAYMENT-TOKEN.DELETED", agreementJson(agreement))];
}

export async function createSetupToken(call: Call): Promise<Answer> {
  const { store } = call;
  const body = readBody(call, setupSchema);
  const { return_url: returnUrl, cancel_url: cancelUrl } =
    body.payment_source.paypal.experience_context;
  const create = async () => {
    const token: SetupToken = {
      id: newReference(),
      status: "PAYER_ACTION_REQUIRED",
      customer: customerFor(body.customer),
      email: null,
      returnUrl,
      cancelUrl,
    };
    await store.put("setup", token.id, token);
    return { id: token.id, json: setupTokenJson(token) };
  };
  return once(call, create, async (id) => setupTokenJson(found(await store.get("setup", id))));
}

export async function showSetupToken({ store, id }: Call): Promise<Answer> {
  return Response.json(setupTokenJson(found(await store.get("setup", id))));
}

export async function createPaymentToken(call: Call): Promise<Answer> {
  const { store } = call;
  const body = readBody(call, exchangeSchema);
  const tokenId = body.payment_source.token.id;
  const create = async () => {
    const agreement =
      tokenId === APPROVED_TOKEN
        ? await makeAgreement(store, customerFor(body.customer), DEMO_BUYER)
        : await redeem(store, tokenId);
    return { id: agreement.id, json: agreementJson(agreement) };
  };
  return once(call, create, async (id) => agreementJson(found(await store.get("agreement", id))));
}

async function redeem(store: Store, tokenId: string): Promise<Agreement> {
  const token = found(await store.get("setup", tokenId));
  if (token.status === "VAULTED") throw new ApiRefusal(422, "SETUP_TOKEN_ALREADY_TOKENIZED");
  if (!token.email) throw new ApiRefusal(422, "SETUP_TOKEN_NOT_APPROVED");
  await store.put("setup", token.id, { ...token, status: "VAULTED" });
  return makeAgreement(store, token.customer, token.email);
}

async function activeAgreement({ store, id }: Call): Promise<Agreement> {
  const agreement = await store.get("agreement", id);
  return found(agreement?.cancelled ? null : agreement);
}

export async function showPaymentToken(call: Call): Promise<Answer> {
  return Response.json(agreementJson(await activeAgreement(call)));
}

export async function deletePaymentToken(call: Call): Promise<Answer> {
  await endAgreement(call.store, await activeAgreement(call));
  return new Response(null, { status: 204 });
}
