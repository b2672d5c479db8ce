import type { MethodChoice } from "../../server/domain/inputs";
import type { Provider } from "../../server/domain/types";
import type { Funds, Health } from "../model/account";
import type { Source } from "../model/payments";
import type { Choice } from "../model/purchases";
import type { World } from "../world";
import { pickPair } from "./step";

/** The test card that asks for 3-D Secure whatever its bank is told to do. */
export const ALWAYS_CHALLENGED = "3184";

const TOKENS: [token: string, name: string, health: Health][] = [
  ["pm_card_visa", "4242", "good"],
  ["pm_card_mastercard", "4444", "good"],
  ["pm_card_amex", "0005", "good"],
  ["pm_card_chargeDeclined", "0002", "declines"],
  ["pm_card_authenticationRequired", ALWAYS_CHALLENGED, "challenge"],
  ["paypal_approved", "paypal", "good"],
  ["paypal_approved", "paypal", "good"],
];

export function newFunds({ random }: World): [Source, { provider: Provider; token?: string }] {
  const [token, name, health] = random.pick(TOKENS);
  const funds: Funds = { name, health, expiresAt: Infinity };
  if (name !== "paypal")
    return [
      { method: null, funds },
      { provider: "stripe", token },
    ];
  const needsConsent = random.chance(0.4);
  const input = needsConsent ? {} : { token };
  return [
    { method: null, funds, needsConsent },
    { provider: "paypal", ...input },
  ];
}

/** How the customer pays: for the model, for Perseat, and in words. */
export function chooseFunds(world: World): [Choice, MethodChoice | undefined, string] {
  const { model, records, random } = world;
  if (random.chance(model.primary ? 0.4 : 0.05)) return [null, undefined, "the primary"];
  if (model.primary && random.chance(0.4)) {
    const [method, { id }, position] = pickPair(world, model.methods, records.methods);
    return [{ method, funds: method.funds }, { id }, `method ${position}`];
  }
  const [source, input] = newFunds(world);
  return [source, input as MethodChoice, input.token ?? "a PayPal log-in"];
}
