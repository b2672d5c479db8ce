import {
  addPaymentMethod,
  finishAddingMethod,
} from "../../server/operations/methods/add-payment-method";
import { makeMethodPrimary } from "../../server/operations/methods/make-method-primary";
import { removePaymentMethod } from "../../server/operations/methods/remove-payment-method";
import type { Behavior } from "../../server/sandbox/simulator";
import { simulatorFor } from "../../server/sandbox/simulators";
import type { Health, Method } from "../model/account";
import { monthStart } from "../model/arithmetic";
import { addMethod, makePrimary, removeMethod } from "../model/methods";
import type { World } from "../world";
import { ALWAYS_CHALLENGED, newFunds } from "./funds";
import { isCalm, pickPair, type StepKind } from "./step";

const BEHAVIORS: [Health, Behavior][] = [
  ["good", "succeed"],
  ["good", "succeed"],
  ["declines", "decline"],
  ["declines", "decline"],
  ["stolen", "decline_for_good"],
  ["challenge", "require_authentication"],
];

const isAlive = ({ funds }: Method): boolean => funds.health !== "gone";
const isCard = (method: Method): boolean => isAlive(method) && method.funds.name !== "paypal";
const obeysBank = (method: Method): boolean =>
  isAlive(method) && method.funds.name !== ALWAYS_CHALLENGED;

const ifCalmWith = (fits: (method: Method) => boolean, weight: number) => (world: World) =>
  isCalm(world) && world.model.methods.some(fits) ? weight : 0;

function onStoredMethod(
  name: string,
  operation: typeof makeMethodPrimary,
  rule: typeof makePrimary,
): StepKind {
  return {
    name,
    nature: "request",
    weight: ({ model }) => model.methods.length * 2,
    plan(world) {
      const [method, { id: methodId }, position] = pickMethod(world);
      return {
        details: { position },
        act: () => world.request((id, caller) => operation(id, { methodId }, caller)),
        predict: () => rule(world.model, method),
      };
    },
  };
}

function pickMethod(world: World, fits?: (method: Method) => boolean) {
  return pickPair(world, world.model.methods, world.records.methods, fits);
}

export const METHOD_STEPS: StepKind[] = [
  onStoredMethod("make a method primary", makeMethodPrimary, makePrimary),
  onStoredMethod("remove a method", removePaymentMethod, removeMethod),
  {
    name: "add a method",
    nature: "request",
    weight: () => 6,
    plan(world) {
      const [{ funds }, input] = newFunds(world);
      return {
        details: input,
        async act() {
          const setup = await world.request((id, caller) => addPaymentMethod(id, input, caller));
          if (setup.status === "saved") return;
          await simulatorFor(input.provider).actAsCustomer(setup.reference, "approve");
          await world.request((id, caller) => finishAddingMethod(id, setup, caller));
        },
        predict: () => addMethod(world.model, funds),
      };
    },
  },
  {
    name: "the bank changes its mind",
    nature: "intervention",
    weight: ifCalmWith(obeysBank, 12),
    plan(world) {
      const [method, { provider, reference }, position] = pickMethod(world, obeysBank);
      const [health, behavior] = world.random.pick(BEHAVIORS);
      return {
        details: { position, behavior },
        act: () => simulatorFor(provider).setBehavior(reference, behavior),
        predict: () => Boolean(Object.assign(method.funds, { health })),
      };
    },
  },
  {
    name: "a method is cancelled at its provider",
    nature: "intervention",
    weight: ifCalmWith(isAlive, 2),
    plan(world) {
      const [method, { provider, reference }, position] = pickMethod(world, isAlive);
      const silently = world.random.chance(0.5);
      return {
        details: { position, silently },
        async act() {
          await simulatorFor(provider).cancelMethod(reference, { silently });
          await world.jobs.drain();
        },
        predict() {
          method.funds.health = "gone";
          method.cancelled = !silently;
          return true;
        },
      };
    },
  },
  {
    name: "the issuer replaces a card",
    nature: "intervention",
    weight: ifCalmWith(isCard, 2),
    plan(world) {
      const [method, { reference }, position] = pickMethod(world, isCard);
      const expiresAt = monthStart(world.model.now, world.random.between(1, 14));
      const lastDay = new Date(expiresAt - 1);
      const expiry = { month: lastDay.getUTCMonth() + 1, year: lastDay.getUTCFullYear() };
      return {
        details: { position, expiry },
        async act() {
          await simulatorFor("stripe").renewCard(reference, expiry);
          await world.jobs.drain();
        },
        predict() {
          if (expiresAt !== method.funds.expiresAt) method.barred = false;
          method.funds.expiresAt = expiresAt;
          return true;
        },
      };
    },
  },
];
