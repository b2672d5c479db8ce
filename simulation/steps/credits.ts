import { buyCredits } from "../../server/operations/credits/buy-credits";
import { reportSms } from "../../server/operations/credits/report-sms";
import { setAutoTopUp } from "../../server/operations/credits/set-auto-top-up";
import { updateSmsStatus } from "../../server/operations/credits/update-sms-status";
import { grantCredits } from "../../server/operations/staff/grant-credits";
import * as purchases from "../model/purchases";
import { sendSms, setTopUp } from "../model/requests";
import { STAFF } from "../world";
import { chooseFunds } from "./funds";
import type { StepKind } from "./step";

const MESSAGE = { to: "+12025550123", recipient: "Customer", template: "Reminder" };

export const CREDIT_STEPS: StepKind[] = [
  {
    name: "buy credits",
    nature: "request",
    weight: () => 6,
    plan(world) {
      const credits = world.random.pick([100, 100, 200, 1000, 2345]);
      const [choice, paymentMethod, using] = chooseFunds(world);
      const input = { credits, paymentMethod };
      return {
        details: { credits, using },
        act: () => world.request((id, caller) => buyCredits(id, input, caller)),
        predict: () => purchases.buyCredits(world.model, credits, choice),
      };
    },
  },
  {
    name: "send an SMS",
    nature: "request",
    weight: ({ model }) => (model.topUp ? 12 : 5),
    plan(world) {
      const { random, model, ids } = world;
      const characters = random.pick([160, 161, random.between(1, 1600), 1600]);
      const test = random.chance(0.5);
      const fails = !model.topUp && random.chance(0.3);
      const text = "a".repeat(characters);
      const input = { ...MESSAGE, userId: ids.userId, text, test, bookingPage: "Demo" };
      return {
        details: { characters, test, fails },
        async act() {
          const sms = await world.request((id, caller) => reportSms(id, input, caller));
          const report = { ...sms, status: fails ? "failed" : "delivered" } as const;
          await world.request((id, caller) => updateSmsStatus(id, report, caller));
        },
        predict() {
          const { credits } = model;
          const sent = sendSms(model, characters, test);
          if (fails) model.credits = credits;
          return sent;
        },
      };
    },
  },
  {
    name: "set automatic top-up",
    nature: "request",
    weight: () => 2,
    plan(world) {
      const { random, model } = world;
      const credits = random.pick([100, 200, 1000, 2345]);
      const threshold = Math.min(Math.max(model.credits - random.between(-2, 12), 0), credits - 1);
      const cap = random.pick([2000, 10_000, 40_000]);
      const input = { credits, threshold, monthlyCap: cap };
      return {
        details: input,
        act: () => world.request((id, caller) => setAutoTopUp(id, input, caller)),
        predict: () => setTopUp(model, { credits, threshold, cap, notBefore: 0 }),
      };
    },
  },
  {
    name: "staff grant credits",
    nature: "request",
    weight: () => 1,
    plan(world) {
      const credits = world.random.between(1, 50);
      return {
        details: credits,
        act: () => world.request((id, caller) => grantCredits(id, { credits }, caller), STAFF),
        predict: () => Boolean((world.model.credits += credits)),
      };
    },
  },
];
