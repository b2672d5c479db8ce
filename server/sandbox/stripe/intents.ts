import { randomBytes } from "node:crypto";
import { minimumCharge } from "../../domain/money";
import { spendBehavior } from "../behavior";
import type { Behavior } from "../simulator";
import { ApiError, find } from "./api-error";
import { usableCard } from "./cards";
import { openDispute } from "./disputes";
import { emit, newRecord, saveCharge } from "./records";
import type { Card, CardError, Intent, Money, Store } from "./records";
import { intentJson } from "./wire";

const MAXIMUM_CHARGE = 99_999_999;
const BEHAVIOR_DECLINES: Partial<Record<Behavior, string>> = {
  decline: "generic_decline",
  decline_for_good: "stolen_card",
};
// Stripe reports these by their own code, and every other decline as `card_declined`.
const OWN_CODES = ["expired_card", "incorrect_cvc", "processing_error", "authentication_required"];

type NewIntent = Pick<Intent, "money" | "customer" | "savesCard" | "metadata"> & { card: string };
type Step = { intent: Intent; card: Card; events: string[] };

function typeOf(intent: Intent): string {
  return intent.money ? "payment_intent" : "setup_intent";
}

function checkAmount({ amount, currency }: Money): void {
  const param = "amount";
  if (!Number.isInteger(amount)) throw new ApiError("Invalid integer.", { param });
  if (amount < minimumCharge(currency.toUpperCase()))
    throw new ApiError("The amount is below the minimum.", { code: "amount_too_small", param });
  if (amount > MAXIMUM_CHARGE)
    throw new ApiError("The amount is above the maximum.", { code: "amount_too_large", param });
}

function requireStatus(intent: Intent, allowed: Intent["status"][]): void {
  if (allowed.includes(intent.status)) return;
  const code = `${typeOf(intent)}_unexpected_state`;
  throw new ApiError(`This cannot be done while the status is ${intent.status}.`, { code });
}

export async function createIntent(store: Store, input: NewIntent): Promise<Step> {
  if (input.money) checkAmount(input.money);
  if (input.customer) await find(store, "customer", input.customer, "customer");
  const card = await usableCard(store, input.card, input.customer);
  const base = newRecord(input.money ? "pi" : "seti");
  const intent: Intent = {
    ...base,
    ...input,
    status: "requires_confirmation",
    clientSecret: `${base.id}_secret_${randomBytes(16).toString("hex")}`,
    card: card.id,
    error: null,
    charge: null,
  };
  await store.put("intent", intent.id, intent);
  return { intent, card, events: [] };
}

export async function confirmIntent(
  store: Store,
  id: string,
  onSession: boolean,
): Promise<Step & { behavior: Behavior }> {
  const intent = await find(store, "intent", id);
  requireStatus(intent, ["requires_confirmation"]);
  const card = await usableCard(store, intent.card ?? "", intent.customer);
  const behavior = intent.money ? await spendBehavior(store, card.id) : "succeed";
  const step = { intent, card, events: [], behavior };
  if (behavior === "unreachable") return step;

  const forced = BEHAVIOR_DECLINES[behavior];
  if (forced) return { ...(await fail(store, step, decline(forced))), behavior };
  if (behavior !== "require_authentication" && !needsChallenge(card, onSession))
    return { ...(await authorize(store, step)), behavior };
  if (!onSession)
    return { ...(await fail(store, step, decline("authentication_required"))), behavior };

  intent.status = "requires_action";
  await store.put("intent", id, intent);
  return step;
}

export async function answerChallenge(store: Store, id: string, passed: boolean): Promise<Step> {
  const intent = await find(store, "intent", id);
  requireStatus(intent, ["requires_action"]);
  const card = await find(store, "payment_method", intent.card ?? "");
  const step = { intent, card, events: [] };
  if (card.spent) return fail(store, step, decline("invalid_account"));
  if (passed) return authorize(store, step);
  return fail(store, step, {
    type: "invalid_request_error",
    code: `${typeOf(intent)}_authentication_failure`,
    message: "The card could not be authenticated.",
  });
}

export async function cancelIntent(store: Store, id: string): Promise<Intent> {
  const open = await find(store, "intent", id);
  requireStatus(open, ["requires_confirmation", "requires_action", "requires_payment_method"]);
  const intent: Intent = { ...open, status: "canceled", error: null };
  await announce(store, intent, "canceled");
  return intent;
}

function needsChallenge({ quirks, customer }: Card, onSession: boolean): boolean {
  if (quirks.challenge === "unless_saved_and_off_session") return onSession || !customer;
  return quirks.challenge === "always";
}

function decline(code: string): CardError {
  const error = { type: "card_error", message: "Your card was declined." } as const;
  if (OWN_CODES.includes(code)) return { ...error, code };
  const isFinal = code === "stolen_card" || code === "lost_card";
  const advice_code = isFinal ? "do_not_try_again" : "try_again_later";
  return { ...error, code: "card_declined", decline_code: code, advice_code };
}

async function announce(store: Store, intent: Intent, change: string): Promise<string> {
  await store.put("intent", intent.id, intent);
  return emit(store, `${typeOf(intent)}.${change}`, intentJson(intent));
}

async function fail(store: Store, step: Step, error: CardError): Promise<Step> {
  const intent: Intent = { ...step.intent, status: "requires_payment_method", card: null, error };
  const event = await announce(store, intent, intent.money ? "payment_failed" : "setup_failed");
  return { intent, card: step.card, events: [event] };
}

async function authorize(store: Store, step: Step): Promise<Step> {
  const { quirks } = step.card;
  if (quirks.decline && (step.intent.money || !quirks.saves))
    return fail(store, step, decline(quirks.decline));

  let { card } = step;
  if (!card.customer) {
    const { savesCard, customer } = step.intent;
    card = savesCard && customer ? { ...card, customer } : { ...card, spent: true };
    await store.put("payment_method", card.id, card);
  }
  const charge = await takeMoney(store, step.intent, card);
  const intent: Intent = { ...step.intent, status: "succeeded", charge };
  const events = [await announce(store, intent, "succeeded")];
  if (charge && quirks.afterwards === "dispute") events.push(...(await openDispute(store, charge)));
  return { intent, card, events };
}

async function takeMoney(store: Store, intent: Intent, card: Card): Promise<string | null> {
  if (!intent.money) return null;
  const charge = {
    ...newRecord("ch"),
    ...intent.money,
    intent: intent.id,
    customer: intent.customer,
    card: { id: card.id, last4: card.last4, quirks: card.quirks },
    refunded: 0,
    dispute: null,
    metadata: intent.metadata,
  };
  await saveCharge(store, charge);
  return charge.id;
}
