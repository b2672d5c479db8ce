import { isDeepStrictEqual } from "node:util";
import { updateAccount } from "../../server/operations/accounts/update-account";
import { setPrices } from "../../server/operations/staff/set-prices";
import { reviewCertificate } from "../../server/operations/tax/review-certificate";
import { submitCertificate } from "../../server/operations/tax/submit-certificate";
import type { Business } from "../../server/domain/types";
import { LIST_PRICES, type PriceList } from "../model/account";
import { DAY } from "../model/arithmetic";
import type { Random } from "../random";
import { STAFF } from "../world";
import type { StepKind } from "./step";

const PLACES = [
  { country: "US", state: "OR", postalCode: "97201", taxRate: 0 },
  { country: "US", state: "NY", postalCode: "10001", taxRate: 400 },
  { country: "US", state: "TX", postalCode: "73301", taxRate: 625 },
  { country: "GB", state: null, postalCode: "SW1A 1AA", taxRate: 2000 },
  { country: "DE", state: null, postalCode: "10115", taxRate: 1900 },
];
const CERTIFICATE = { filename: "certificate.pdf", content: Buffer.from("%PDF-1.4\n%%EOF\n") };

export function pickBusiness(random: Random): { business: Business; taxRate: number } {
  const { taxRate, ...place } = random.pick(PLACES);
  const business = { ...place, name: "Demo", street: "1 Demo Street", city: "Demo", taxId: null };
  return { business, taxRate };
}

/** Odd prices that need rounding, and some that are too small to charge, or free. */
function pickPrices(random: Random): PriceList {
  const highest = random.pick([0, 30, 30, 5000, 5000, 5000]);
  const pick = () => ({
    monthly: random.between(0, highest),
    annual: random.between(0, highest * 10),
  });
  return { meetings: pick(), engagements: pick() };
}

export const PRICING_STEPS: StepKind[] = [
  {
    name: "move the business",
    nature: "request",
    weight: () => 3,
    plan(world) {
      const { business, taxRate } = pickBusiness(world.random);
      return {
        details: { taxRate },
        act: () => world.request((id, caller) => updateAccount(id, { business }, caller)),
        predict: () => Boolean(Object.assign(world.model, { taxRate })),
      };
    },
  },
  {
    name: "staff approve a tax certificate",
    nature: "intervention",
    weight: () => 1,
    plan(world) {
      const { model, random } = world;
      const exemptUntil = model.now - (model.now % DAY) + random.between(1, 200) * DAY;
      const lastDay = new Date(exemptUntil - DAY).toISOString().slice(0, 10);
      return {
        details: { lastDay },
        async act() {
          const sent = await world.request((id, by) => submitCertificate(id, CERTIFICATE, by));
          const review = { ...sent, decision: "approve", kind: "exempt", lastDay } as const;
          await world.request((_, caller) => reviewCertificate(review, caller), STAFF);
        },
        predict: () => Boolean(Object.assign(model, { exemptUntil })),
      };
    },
  },
  {
    name: "staff set prices",
    nature: "request",
    weight: () => 3,
    plan(world) {
      const { model, random } = world;
      const negotiated = random.chance(0.8) ? pickPrices(random) : null;
      const prices = negotiated ?? LIST_PRICES;
      const input = { prices: negotiated ?? {} };
      return {
        details: input.prices,
        act: () => world.request((id, caller) => setPrices(id, input, caller), STAFF),
        predict() {
          const isBeingPaid = model.open?.buys === "subscription" || model.open?.buys === "seats";
          if (isBeingPaid && !isDeepStrictEqual(prices, model.prices)) return false;
          model.prices = prices;
          return true;
        },
      };
    },
  },
];
