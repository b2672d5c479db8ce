import { describe, expect, test } from "vitest";
import { decimalMarkShownBy, parseCount, parsePrice } from "./parse-number";

const refusal = (cause) => ({ message: expect.stringContaining(cause) });

describe("prices", () => {
  test.each([
    "1080.5",
    "1080,50",
    "1,080.50",
    "1.080,50",
    "1 080,50",
    "1'080.50",
    "1080.5000",
    "1.0805E+03",
    "１０８０．５０",
    "$1,080.50",
    "US$ 1080.50",
    "1080,50 usd",
    1080.5,
  ])("%s is USD 1,080.50", (cell) => {
    expect(parsePrice(cell, null, "USD")).toBe(108050);
  });

  test("the currency sets the sign and the number of decimals", () => {
    expect(parsePrice("8,20 €", null, "EUR")).toBe(820);
    expect(parsePrice("¥1,200", "point", "JPY")).toBe(1200);
    expect(parsePrice("1.200", "point", "KWD")).toBe(1200);
  });

  test("three digits after one mark need the file's decimal mark", () => {
    expect(parsePrice("12,500", null, "USD")).toMatchObject({ option: "decimalMark" });
    expect(parsePrice("12,500", "comma", "USD")).toBe(1250);
    expect(parsePrice("12,500", "point", "USD")).toBe(1_250_000);
  });

  test.each([
    ["€12.00", "not a price in USD"],
    ["10%", "not a price in USD"],
    ["-12", "0 or more"],
    ["(12.00)", "0 or more"],
    [-12, "0 or more"],
    ["1,2,3", "0 or more"],
    ["12.3456", "2 decimals"],
  ])("%s is refused: %s", (cell, cause) => {
    expect(parsePrice(cell, null, "USD")).toMatchObject(refusal(cause));
  });

  test.each([
    ["12,50", "comma"],
    ["$1,200.00", "point"],
    ["1.200.000", "comma"],
    ["0.125", "point"],
    ["1,200", null],
    ["12", null],
  ])("%s shows the decimal mark %s", (cell, mark) => {
    expect(decimalMarkShownBy(cell)).toBe(mark);
  });
});

describe("counts", () => {
  test.each(["2500", "2500.0", "2,500", "2.500", "2 500", "02500", 2500])("%s is 2,500", (cell) => {
    expect(parseCount(cell, null, 10_000)).toBe(2500);
  });

  test("3.000 is not taken for three thousand seats unless the file shows that it is", () => {
    expect(parseCount("3.000", null, 10_000)).toMatchObject({ option: "decimalMark" });
    expect(parseCount("3.000", "point", 10_000)).toBe(3);
    expect(parseCount("3.000", "comma", 10_000)).toBe(3000);
  });

  test.each([
    ["2.5", "whole number"],
    ["-1", "whole number"],
    ["three", "whole number"],
    ["10001", "limit of 10,000"],
  ])("%s is refused: %s", (cell, cause) => {
    expect(parseCount(cell, null, 10_000)).toMatchObject(refusal(cause));
  });
});
