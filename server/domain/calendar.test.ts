import fc from "fast-check";
import { expect, test } from "vitest";
import { billingDate, daysBetween, formatInstant } from "./calendar";

const after = (anchor, months) => billingDate(new Date(anchor), months).toISOString();

test("a month that is too short ends on its last day, and the next returns to the anchor's", () => {
  expect([1, 2, 3].map((months) => after("2027-01-31T10:00:00Z", months))).toEqual([
    "2027-02-28T10:00:00.000Z",
    "2027-03-31T10:00:00.000Z",
    "2027-04-30T10:00:00.000Z",
  ]);
});

test("an annual 29 February comes back in leap years", () => {
  expect([12, 48].map((months) => after("2028-02-29T00:00:00Z", months).slice(0, 10))).toEqual([
    "2029-02-28",
    "2032-02-29",
  ]);
});

test("every billing date keeps the anchor's time, and its day wherever the month has one", () => {
  const anchors = fc.date({
    min: new Date("2000-01-01"),
    max: new Date("2100-01-01"),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(anchors, fc.integer({ min: 1, max: 600 }), (anchor, months) => {
      const date = billingDate(anchor, months);
      const monthOf = (instant) => instant.getUTCFullYear() * 12 + instant.getUTCMonth();
      const isLastDay = new Date(date.getTime() + 86_400_000).getUTCDate() === 1;

      expect(monthOf(date) - monthOf(anchor)).toBe(months);
      expect(date.toISOString().slice(10)).toBe(anchor.toISOString().slice(10));
      expect(
        date.getUTCDate() === anchor.getUTCDate() ||
          (isLastDay && date.getUTCDate() < anchor.getUTCDate()),
      ).toBe(true);
    }),
    { seed: 1, numRuns: 2_000 },
  );
});

test("a started day counts as a whole one", () => {
  const end = new Date("2026-10-01T00:00:00Z");
  expect(daysBetween(new Date("2026-09-15T00:00:00Z"), end)).toBe(16);
  expect(daysBetween(new Date("2026-09-15T23:59:59Z"), end)).toBe(16);
  expect(daysBetween(new Date("2026-09-30T23:59:59Z"), end)).toBe(1);
});

test("instants are written in UTC, whatever the server's zone", () => {
  expect(formatInstant("2027-07-17T23:30:00Z")).toBe("Jul 17, 2027, 23:30 UTC");
});
