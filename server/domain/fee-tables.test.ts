import { expect, test } from "vitest";
import { sampleFeeInvoice, sampleLine } from "../../test/support/sample-invoices";
import { feeTables, feeTotals } from "./fee-tables";

const { lines } = sampleFeeInvoice();

test("fee lines form one table for each currency and keep their order", () => {
  const tables = feeTables(lines).map((table) => [
    table.currency,
    table.lines.map((line) => line.description),
  ]);
  expect(tables).toEqual([
    ["JPY", ["Lesson"]],
    ["USD", ["Consultation", "Reschedule"]],
  ]);
});

test("fees add up within each currency only", () => {
  expect(feeTotals(lines)).toEqual({ JPY: 360, USD: 50075 });
});

test("an ordinary invoice has no fee totals", () => {
  expect(feeTotals([sampleLine()])).toEqual({});
});
