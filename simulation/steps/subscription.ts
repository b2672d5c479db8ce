import { deleteAccount } from "../../server/operations/accounts/delete-account";
import { assignSeat } from "../../server/operations/seats/assign-seat";
import { cancelSubscription } from "../../server/operations/subscription/cancel-subscription";
import { changeCycle } from "../../server/operations/subscription/change-cycle";
import { changeSeats } from "../../server/operations/subscription/change-seats";
import { purchaseSubscription } from "../../server/operations/subscription/purchase-subscription";
import { resumePayment } from "../../server/operations/subscription/resume-payment";
import { PRODUCTS } from "../model/account";
import * as purchases from "../model/purchases";
import * as requests from "../model/requests";
import type { World } from "../world";
import { chooseFunds } from "./funds";
import type { StepKind } from "./step";

const CYCLES = ["monthly", "annual"] as const;

const ifSubscribed = (weight: number) => (world: World) => (world.model.subscription ? weight : 1);

export const SUBSCRIPTION_STEPS: StepKind[] = [
  {
    name: "buy a subscription",
    nature: "request",
    weight: ({ model }) => (model.subscription ? 1 : 60),
    plan(world) {
      const { random, model } = world;
      const cycle = random.pick(CYCLES);
      const seats = { meetings: random.between(0, 5), engagements: random.pick([0, 0, 1, 3]) };
      const [choice, paymentMethod, using] = chooseFunds(world);
      const input = { cycle, seats, paymentMethod };
      return {
        details: { cycle, seats, using },
        act: () => world.request((id, caller) => purchaseSubscription(id, input, caller)),
        predict: () => purchases.subscribe(model, cycle, seats, choice),
      };
    },
  },
  {
    name: "change seats",
    nature: "request",
    weight: ifSubscribed(24),
    plan(world) {
      const { random, model } = world;
      const product = random.pick(PRODUCTS);
      const count = (model.subscription?.paid[product] ?? 0) + random.between(-3, 4);
      const seats = { [product]: Math.max(count, 0) };
      const [choice, paymentMethod, using] = chooseFunds(world);
      return {
        details: { seats, using },
        act: () => world.request((id, caller) => changeSeats(id, { seats, paymentMethod }, caller)),
        predict: () => purchases.setSeats(model, seats, choice),
      };
    },
  },
  {
    name: "cancel",
    nature: "request",
    weight: ({ model }) => (model.debt ? 6 : model.unbilled.length > 0 ? 5 : 1),
    plan: (world) => ({
      act: () => world.request((id, caller) => cancelSubscription(id, {}, caller)),
      predict: () => purchases.setSeats(world.model, { meetings: 0, engagements: 0 }, null),
    }),
  },
  {
    name: "change the cycle",
    nature: "request",
    weight: ifSubscribed(5),
    plan(world) {
      const cycle = world.random.pick(CYCLES);
      return {
        details: cycle,
        act: () => world.request((id, caller) => changeCycle(id, { cycle }, caller)),
        predict: () => requests.changeCycle(world.model, cycle),
      };
    },
  },
  {
    name: "resume payment",
    nature: "request",
    weight: ({ model }) => (model.debt ? 25 : 1),
    plan(world) {
      const [choice, paymentMethod, using] = chooseFunds(world);
      return {
        details: { using },
        act: () => world.request((id, caller) => resumePayment(id, { paymentMethod }, caller)),
        predict: () => purchases.resumePayment(world.model, choice),
      };
    },
  },
  {
    name: "assign a seat",
    nature: "request",
    weight: ifSubscribed(3),
    plan(world) {
      const seat = { userId: world.ids.userId, product: world.random.pick(PRODUCTS) };
      return {
        details: seat.product,
        act: () => world.request((id, caller) => assignSeat(id, seat, caller)),
        predict: () => requests.takeSeat(world.model, seat.product),
      };
    },
  },
];

export const DELETION: StepKind = {
  name: "delete the account",
  nature: "intervention",
  weight: ({ model }) => (model.open ? 200 : model.debt ? 60 : 15),
  plan: (world) => ({
    act: () => world.request((id, caller) => deleteAccount(id, {}, caller)),
    predict: () => requests.deleteAccount(world.model),
  }),
};
