import { refundInvoice } from "../../server/operations/invoices/refund-invoice";
import { refundRenewal } from "../../server/operations/subscription/refund-renewal";
import type { Simulator } from "../../server/sandbox/simulator";
import { simulatorFor } from "../../server/sandbox/simulators";
import type { Attempt, Bill, Refund } from "../model/account";
import * as refunds from "../model/refunds";
import { STAFF, VENDOR, type World } from "../world";
import { isCalm, pickPair, type Step, type StepKind } from "./step";

type AtProvider = Omit<Step, "act"> & {
  act: (simulator: Simulator, charge: string) => Promise<unknown>;
};

/** Something done to a charge behind Perseat's back, of which it hears before the next step. */
function onCharge(
  name: string,
  weight: number,
  fits: (bill: Bill, world: World) => boolean,
  plan: (bill: Bill, world: World) => AtProvider,
): StepKind {
  const paidFor = (world: World) => (attempt: Attempt) =>
    attempt.bill !== null && fits(attempt.bill, world);
  return {
    name,
    nature: "intervention",
    outlivesAccount: true,
    weight: (world) =>
      isCalm(world) && world.isQuiet && world.model.attempts.some(paidFor(world)) ? weight : 0,
    plan(world) {
      const { model, records } = world;
      const picked = pickPair(world, model.attempts, records.payments, paidFor(world));
      const [attempt, { provider, charge }, payment] = picked;
      const { details, act, predict } = plan(attempt.bill as Bill, world);
      return {
        details: { payment, details },
        act: () => act(simulatorFor(provider), charge).then(() => world.jobs.drain()),
        predict,
      };
    },
  };
}

const refundOf = (bill: Bill) => (refund: Refund) => refund.bill === bill && !refund.failed;

export const REFUND_STEPS: StepKind[] = [
  {
    name: "refund the renewal",
    nature: "request",
    weight: ({ model }) => (model.subscription?.renewal ? 3 : 1),
    plan(world) {
      const byStaff = world.random.chance(0.3);
      return {
        details: { byStaff },
        act: () =>
          world.request((id, caller) => refundRenewal(id, {}, caller), byStaff ? STAFF : VENDOR),
        predict: () => refunds.refundRenewal(world.model, byStaff),
      };
    },
  },
  {
    name: "staff refund an invoice",
    nature: "request",
    outlivesAccount: true,
    weight: ({ model }) => (model.bills.length > 0 ? 5 : 0),
    plan(world) {
      const { model, records, random } = world;
      const [bill, { id: invoiceId }, invoice] = pickPair(world, model.bills, records.invoices);
      const amount = random.chance(0.3) ? undefined : random.between(1, bill.total + 1);
      const input = { invoiceId, amount };
      return {
        details: { invoice, amount },
        act: () => world.request((_, caller) => refundInvoice(input, caller), STAFF),
        predict: () => refunds.refundBill(model, bill, amount),
      };
    },
  },
  onCharge(
    "a refund is made in the dashboard",
    2,
    (bill) => refunds.amountLeft(bill) > 0,
    (bill, { model, random }) => {
      const amount = random.between(1, refunds.amountLeft(bill));
      return {
        details: amount,
        act: (simulator, charge) => simulator.refundInDashboard(charge, amount),
        predict: () => refunds.refundBill(model, bill, amount),
      };
    },
  ),
  onCharge(
    "a refund fails afterwards",
    2,
    (bill, { model }) => !bill.dispute && model.refunds.some(refundOf(bill)),
    (bill, world) => {
      const { model, records } = world;
      const [refund, { reference }] = pickPair(
        world,
        model.refunds,
        records.refunds,
        refundOf(bill),
      );
      return {
        details: refund.amount,
        act: (simulator) => simulator.failRefund(String(reference)),
        predict: () => refunds.bounce(model, refund),
      };
    },
  ),
  onCharge(
    "a charge is disputed",
    1,
    (bill) => !bill.dispute && refunds.amountLeft(bill) > 0,
    (bill) => ({
      act: (simulator, charge) => simulator.openDispute(charge),
      predict: () => Boolean((bill.dispute = "open")),
    }),
  ),
  onCharge(
    "a dispute is closed",
    2,
    (bill) => bill.dispute === "open",
    (bill, { random }) => {
      const outcome = random.pick(["won", "lost"]);
      return {
        details: outcome,
        act: (simulator, charge) => simulator.closeDispute(charge, outcome),
        predict: () => Boolean((bill.dispute = outcome)),
      };
    },
  ),
];
