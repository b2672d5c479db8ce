import fc from "fast-check";
import { expect, test } from "vitest";
import { NEW_YORK, subscribedAccount, VENDOR } from "../../../test/support/accounts";
import { nextPayment } from "../../views/next-payment";
import { changeCycle } from "./change-cycle";
import { changeSeats } from "./change-seats";

const HOUR = 3_600_000;
const cycles = fc.constantFrom("monthly", "annual");
const steps = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      seats: fc.record({
        meetings: fc.integer({ min: 1, max: 9 }),
        engagements: fc.integer({ min: 0, max: 4 }),
      }),
    }),
  },
  { weight: 1, arbitrary: fc.record({ cycle: cycles }) },
  { weight: 3, arbitrary: fc.record({ hours: fc.integer({ min: 1, max: 24 * 45 }) }) },
);

/** Moves time on. At each billing date on the way, the invoice must be what Next payment showed. */
async function pass(account, until) {
  for (
    let shown = nextPayment(await account.read());
    new Date(shown.date) <= until;
    shown = nextPayment(await account.read())
  ) {
    await account.moveTo(shown.date);
    const { lines, subtotal, tax, total } = shown;
    expect((await account.invoices()).at(-1)).toMatchObject({
      lines,
      subtotal,
      tax,
      total,
      issuedAt: new Date(shown.date),
      status: "paid",
    });
  }
  await account.moveTo(until);
}

test("Next payment is always the invoice then issued, and every usable seat is billed exactly once", async () => {
  await fc.assert(
    fc.asyncProperty(
      cycles,
      fc.array(steps, { minLength: 6, maxLength: 12 }),
      async (cycle, sequence) => {
        const account = await subscribedAccount({
          at: "2027-01-31T10:00:00Z",
          cycle,
          business: NEW_YORK,
        });
        const usable = [];
        for (const step of sequence) {
          const { now, subscription } = await account.read();
          if (step.seats) await changeSeats(account.id, step, VENDOR);
          if (step.cycle) await changeCycle(account.id, step, VENDOR);
          if (!step.hours) continue;
          usable.push({ at: now.toISOString(), items: subscription.items });
          await pass(account, new Date(now.getTime() + step.hours * HOUR));
        }
        await pass(account, (await account.read()).subscription.periodEnd);

        const invoices = await account.invoices();
        const lines = invoices.flatMap((invoice) => invoice.lines);
        for (const { at, items } of usable) {
          for (const product of ["meetings", "engagements"]) {
            const covering = lines.filter(
              (line) => line.product === product && line.periodStart <= at && at < line.periodEnd,
            );
            expect(covering.reduce((seats, { quantity }) => seats + quantity, 0)).toBe(
              items.find((item) => item.product === product)?.paid ?? 0,
            );
          }
        }
        expect((await account.charges()).map(({ amount }) => amount)).toEqual(
          invoices.map(({ total }) => total),
        );
      },
    ),
    { seed: 7, numRuns: 12 },
  );
});
