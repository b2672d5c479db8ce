import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { copyOf, isSame } from "./plain-data";

const RUNS = { seed: 1, numRuns: 2000 };

// Few keys and values, so that two draws are often alike.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, undefined, 0, 1, "", "1", true),
    fc.integer({ min: 0, max: 1 }).map((ms) => new Date(ms)),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("0", "a", "b"), tie("value"), { noNullPrototype: true }),
  ),
}));

test("values are the same exactly when Node's strict comparison says so", () => {
  fc.assert(
    fc.property(value, value, (a, b) => isSame(a, b) === isDeepStrictEqual(a, b)),
    RUNS,
  );
});

test("a copy equals its original", () => {
  fc.assert(
    fc.property(value, (a) => isDeepStrictEqual(copyOf(a), a) && isSame(copyOf(a), a)),
    RUNS,
  );
});

test("editing the original in place, however deep, leaves the copy as it was", () => {
  const row = { at: new Date(0), items: [{ prices: { monthly: 1200 } }] };
  const copy = copyOf(row);
  row.at.setTime(1);
  row.items[0].prices.monthly = 1;
  expect(copy).toEqual({ at: new Date(0), items: [{ prices: { monthly: 1200 } }] });
});
