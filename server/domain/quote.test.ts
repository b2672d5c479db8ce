import { expect, test } from "vitest";
import { parseCatalog } from "./catalog";
import { formatMoney } from "./money";
import { makeQuote, prorationLine } from "./quote";

const NOW = new Date("2026-09-15T00:00:00Z");
const { taxRates, products } = parseCatalog({});
const meetings = { product: "meetings", name: "Scheduled meetings", prices: products[0].prices };

function quote(
  amounts,
  { rates = taxRates, country = "US", state = null, taxExemption = null } = {},
) {
  return makeQuote(
    amounts.map((amount) => ({ amount })),
    { currency: "USD", taxRates: rates, business: { country, state }, taxExemption },
    NOW,
  );
}

test.each([
  ["monthly", "2026-09-01", "2026-10-01", 640, "1 seat, 16 of 30 days"],
  ["annual", "2025-12-01", "2026-12-01", 2734, "1 seat, 77 of 365 days"],
])("a seat added to the %s period from %s to %s costs %i", (cycle, start, end, amount, words) => {
  const line = prorationLine(
    meetings,
    1,
    { cycle, periodStart: new Date(start), periodEnd: new Date(end) },
    NOW,
  );
  expect(line).toMatchObject({ amount, description: `Scheduled meetings: ${words}` });
});

test("proration rounds once a line, and not once a seat", () => {
  const term = {
    cycle: "annual",
    periodStart: new Date("2025-12-01"),
    periodEnd: new Date("2026-12-01"),
  };
  // 100 × 129.60 × 77 ÷ 365 is 2,734.027…, while a hundred times 27.34 is 2,734.00.
  expect(prorationLine(meetings, 100, term, NOW).amount).toBe(273_403);
});

test.each([
  [[14_000], "14.975", 2097],
  [[99, 99, 99], "8.25", 25],
  [[200], "0.25", 1],
])("tax on %j at %s percent is %i, rounded half up once", (amounts, percent, tax) => {
  expect(quote(amounts, { rates: [{ country: "US", state: null, percent }] }).tax).toBe(tax);
});

test.each([
  ["US", "NY", 144],
  ["US", "TX", 225],
  ["US", "OR", 0],
  ["GB", null, 720],
  ["DE", "BE", 684],
  ["FR", null, 0],
])("36.00 bought from %s %s carries %i of tax", (country, state, tax) => {
  expect(quote([3600], { country, state })).toMatchObject({ tax, total: 3600 + tax });
});

test("an exemption holds up to its end, and the quote says why there is no tax", () => {
  const until = (instant) => ({
    country: "GB",
    taxExemption: { kind: "reverse_charge", until: instant },
  });
  expect(quote([3600], until("2026-09-15T00:00:01Z"))).toMatchObject({
    tax: 0,
    taxExemption: "reverse_charge",
  });
  expect(quote([3600], until("2026-09-15T00:00:00Z"))).toMatchObject({
    tax: 720,
    taxExemption: null,
  });
});

test("amounts are written with their currency's decimals", () => {
  expect([
    formatMoney(123_456, "USD"),
    formatMoney(-5, "USD"),
    formatMoney(1000, "JPY"),
    formatMoney(1250, "KWD"),
  ]).toEqual(["USD 1,234.56", "USD -0.05", "JPY 1,000", "KWD 1.250"]);
});
