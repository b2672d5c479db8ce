import { abandonPayment, continuePayment } from "../../server/operations/payments/continue-payment";
import { extendGrace } from "../../server/operations/staff/extend-grace";
import { markInvoicePaid } from "../../server/operations/staff/mark-invoice-paid";
import { settleUnknownPayment } from "../../server/operations/staff/settle-unknown-payment";
import { listCharges } from "../../server/sandbox/controls";
import { mustGet, paypalStore } from "../../server/sandbox/paypal/records";
import { simulatorFor } from "../../server/sandbox/simulators";
import { stripeStore } from "../../server/sandbox/stripe/records";
import type { Attempt, Bill } from "../model/account";
import * as requests from "../model/requests";
import type { PaymentRecord } from "../records";
import { STAFF, type World } from "../world";
import { pickPair, type StepKind } from "./step";

const isUnpaid = ({ status }: Bill): boolean => status === "open";

function openPayment({ model, records }: World): [Attempt, PaymentRecord] {
  return [model.open as Attempt, records.payments.at(-1) as PaymentRecord];
}

/** Perseat may have cancelled a challenge at Stripe without hearing back. */
async function canBeAnswered({ provider, reference }: PaymentRecord): Promise<boolean> {
  if (provider === "paypal") return true;
  return (await stripeStore.get("intent", reference))?.status === "requires_action";
}

async function findPayPalOrder({ ids }: World, paymentId: string): Promise<string | null> {
  const charges = await listCharges(ids.accountId);
  const charge = charges.find((taken) => taken.paymentId === paymentId);
  return charge ? (await mustGet(paypalStore, "capture", charge.reference)).orderId : null;
}

export const STAFF_SETTLEMENT: StepKind = {
  name: "staff settle an unknown payment",
  nature: "intervention",
  outlivesAccount: true,
  weight: ({ records, mishaps }) =>
    records.payments.at(-1)?.needsStaff && !mishaps.providersAreDown ? 200 : 0,
  plan(world) {
    const [attempt, { id: paymentId }] = openPayment(world);
    // PayPal's lists lag, so staff can miss a charge. Its webhook is then still to come.
    const overlooks = world.random.chance(0.5);
    return {
      details: { overlooks },
      async act() {
        const reference = overlooks ? null : await findPayPalOrder(world, paymentId);
        const input = reference
          ? ({ paymentId, outcome: "paid", reference } as const)
          : ({ paymentId, outcome: "not_paid" } as const);
        attempt.writtenOff = !reference;
        world.mishaps.faultRate = 0;
        world.tally.add("payments settled by staff");
        await world.request((_, caller) => settleUnknownPayment(input, caller), STAFF);
      },
      predict: () => true,
    };
  },
};

export const PAYMENT_STEPS: StepKind[] = [
  STAFF_SETTLEMENT,
  {
    name: "the customer answers their bank or PayPal",
    nature: "intervention",
    outlivesAccount: true,
    weight: ({ model: { open } }) => (open?.waiting && open.consent === "missing" ? 250 : 0),
    plan(world) {
      const [attempt, payment] = openPayment(world);
      const answer = world.random.pick(["approve", "approve", "approve", "refuse"]);
      const then = world.random.pick(["returns", "returns", "backs out", "closes the browser"]);
      const input = { paymentId: payment.id };
      return {
        details: { answer, then },
        async act() {
          if (await canBeAnswered(payment)) {
            await simulatorFor(payment.provider).actAsCustomer(payment.reference, answer);
            if (answer === "approve") attempt.consent = "given";
          }
          if (then === "returns") await world.request((id) => continuePayment(id, input));
          if (then === "backs out") await world.request((id) => abandonPayment(id, input));
        },
        predict: () => true,
      };
    },
  },
  {
    name: "staff extend the grace period",
    nature: "request",
    weight: ({ model }) => (model.debt ? 8 : 0),
    plan(world) {
      const days = world.random.pick([1, 5, 30]);
      return {
        details: days,
        act: () => world.request((id, caller) => extendGrace(id, { days }, caller), STAFF),
        predict: () => requests.extendGrace(world.model, days),
      };
    },
  },
  {
    name: "staff mark an invoice paid",
    nature: "request",
    outlivesAccount: true,
    weight: ({ model }) => (model.bills.some(isUnpaid) ? 5 : 0),
    plan(world) {
      const [bill, { id }] = pickPair(world, world.model.bills, world.records.invoices, isUnpaid);
      const input = { invoiceId: id, paidWith: "Bank transfer" };
      return {
        act: () => world.request((_, caller) => markInvoicePaid(input, caller), STAFF),
        predict: () => requests.markPaid(world.model, bill),
      };
    },
  },
];
