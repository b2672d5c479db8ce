import { z } from "zod";
import { formatMoney } from "../../domain/money";
import { fromStripeAmount } from "../../gateways/stripe/amounts";
import { readJsonObject } from "../../platform/read-body";
import { answeringErrors, ApiError, find } from "./api-error";
import { createCard } from "./cards";
import { answerChallenge } from "./intents";
import { SIMULATED_PUBLISHABLE_KEY } from "./keys";
import { stripeStore, type Intent } from "./records";
import { cardJson, intentJson } from "./wire";

const text = z
  .string()
  .max(200)
  .refine((value) => value.isWellFormed() && !/\p{Cc}/u.test(value), "It has odd characters")
  .nullable();

const cardSchema = z.strictObject({
  brand: z.string().regex(/^[a-z]{1,20}$/),
  iin: z.string().regex(/^\d{6}$/),
  last4: z.string().regex(/^\d{4}$/),
  expMonth: z.int().min(1).max(12),
  expYear: z.int().min(2000).max(2199),
  owner: text,
  country: text,
  postalCode: text,
});
const challengeSchema = z.object({ clientSecret: z.string().max(200) });
const answerSchema = challengeSchema.extend({ passed: z.boolean() });

/** The calls of the Stripe.js stand-in. They need only what a browser may know. */
export function handleBrowserCall(call: string, request: Request): Promise<Response> {
  return answeringErrors(async () => {
    if (request.headers.get("authorization") !== `Bearer ${SIMULATED_PUBLISHABLE_KEY}`)
      throw new ApiError("Invalid API Key provided.", {}, 401);
    return Response.json(await run(call, await readJsonObject(request).catch(() => null)));
  });
}

async function run(call: string, body: unknown): Promise<object> {
  if (call === "cards")
    return { paymentMethod: cardJson(await createCard(stripeStore, parse(cardSchema, body))) };
  if (call === "challenge")
    return describe(await openIntent(parse(challengeSchema, body).clientSecret));
  if (call !== "answer") throw new ApiError("Unrecognized request URL.", {}, 404);

  const { clientSecret, passed } = parse(answerSchema, body);
  const { id } = await openIntent(clientSecret);
  const { intent } = await stripeStore.atomically((store) => answerChallenge(store, id, passed));
  return toResult(intent);
}

function parse<T>(schema: z.ZodType<T>, body: unknown): T {
  const { data, error } = schema.safeParse(body);
  if (error) throw new ApiError(z.prettifyError(error));
  return data;
}

async function openIntent(clientSecret: string): Promise<Intent> {
  const intent = await find(stripeStore, "intent", clientSecret.split("_secret_")[0] ?? "");
  if (intent.clientSecret === clientSecret) return intent;
  throw new ApiError("The client secret does not match.", { param: "client_secret" });
}

/** What the bank would show, or the result if there is nothing left to ask. */
async function describe(intent: Intent): Promise<object> {
  if (intent.status !== "requires_action") return toResult(intent);
  const { last4 } = await find(stripeStore, "payment_method", intent.card ?? "");
  const { money } = intent;
  const amount =
    money &&
    formatMoney(fromStripeAmount(money.amount, money.currency), money.currency.toUpperCase());
  return { challenge: { last4, amount } };
}

function toResult(intent: Intent): object {
  if (intent.error) return { error: intent.error };
  return { [intent.money ? "paymentIntent" : "setupIntent"]: intentJson(intent) };
}
