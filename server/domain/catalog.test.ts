import { expect, test } from "vitest";
import { businessSchema } from "./business";
import { parseCatalog } from "./catalog";

const prices = (file) => parseCatalog(file).products.map((product) => product.prices);

test("by default a year costs twelve months less a tenth", () => {
  expect(prices({})).toEqual([
    { monthly: 1200, annual: 12_960 },
    { monthly: 2000, annual: 21_600 },
  ]);
});

test("a file states only what differs, and a decimal price is read exactly", () => {
  expect(
    prices({ products: { meetings: { monthly: 8.2, annual: 108 }, engagements: null } }),
  ).toEqual([{ monthly: 820, annual: 10_800 }]);
});

test("a currency without decimals takes its prices as they are", () => {
  expect(prices({ currency: "jpy", products: { meetings: { monthly: 100 } } })[0]).toEqual({
    monthly: 100,
    annual: 1080,
  });
});

test.each([
  [
    { products: { meetings: { monthly: 8.205 } } },
    "products.meetings.monthly: 8.205 has more decimals",
  ],
  [{ products: { meetings: { monthly: -1 } } }, "products.meetings.monthly"],
  [{ currency: "DOLLARS" }, "currency"],
  [{ taxRates: [{ country: "US", state: "ZZ", percent: 1 }] }, "taxRates.0.state"],
  [{ days: { lapse: 5 } }, "days"],
  [{ feePercnt: 1 }, "feePercnt"],
  [{ products: { meetings: null, engagements: null } }, "at least one"],
])("%j is refused, naming %s", (file, named) => {
  expect(() => parseCatalog(file)).toThrow(named);
});

const address = { name: "Test Business", street: "1 Example Street", city: "Sample City" };

test("letter case and stray spaces in business details do not matter", () => {
  expect(
    businessSchema.parse({ ...address, country: " us ", state: "ny ", postalCode: " 10001" }),
  ).toMatchObject({ country: "US", state: "NY", postalCode: "10001" });
});

test.each([
  [{ country: "US" }, ["state", "postalCode"]],
  [{ country: "US", state: "ZZ", postalCode: "1" }, ["state", "postalCode"]],
  [{ country: "GB", postalCode: "sw1a 1aa" }, []],
  [{ country: "HK" }, []],
  [{ country: "XX" }, ["country"]],
])("an address in %j is faulted for %j", (place, fields) => {
  expect(
    businessSchema.safeParse({ ...address, ...place }).error?.issues.map(({ path }) => path[0]) ??
      [],
  ).toEqual(fields);
});
