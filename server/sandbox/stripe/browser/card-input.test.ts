import { describe, expect, it } from "vitest";
import { readCvc, readExpiry, readNumber } from "./card-input.js";

describe("a typed card number", () => {
  it.each([
    ["4242424242424242", "4242 4242 4242 4242", "visa", undefined],
    ["5555-5555-5555-4444", "5555 5555 5555 4444", "mastercard", undefined],
    ["3782822463100059", "3782 822463 10005", "amex", undefined],
    ["6011111111111117", "6011 1111 1111 1117", "discover", undefined],
    ["3566002020360505", "3566 0020 2036 0505", "jcb", undefined],
    ["42424", "4242 4", "visa", "incomplete_number"],
    ["4242424242424241", "4242 4242 4242 4241", "visa", "invalid_number"],
    ["0000000000000000", "0000 0000 0000 0000", "unknown", "invalid_number"],
  ])("%s is shown as %s", (typed, text, brand, code) => {
    const read = readNumber(typed);
    expect([read.text, read.brand, read.error?.code]).toEqual([text, brand, code]);
  });
});

describe("a typed expiry date", () => {
  const now = new Date("2026-09-30T23:59:59Z");

  it.each([
    ["12/34", "12 / 34", undefined],
    ["12 / 34", "12 / 34", undefined],
    ["12/2034", "12 / 34", undefined],
    ["1/34", "01 / 34", undefined],
    ["926", "09 / 26", undefined],
    ["0826", "08 / 26", "invalid_expiry_past"],
    ["13", "13", "invalid_expiry_month"],
    ["12 / ", "12", "incomplete_expiry"],
  ])("%s is shown as %s", (typed, text, code) => {
    const read = readExpiry(typed, now);
    expect([read.text, read.error?.code]).toEqual([text, code]);
  });
});

it("takes a security code of three or four digits", () => {
  expect(readCvc("12").error?.code).toBe("incomplete_cvc");
  expect([readCvc("123"), readCvc("12a345")]).toEqual([{ text: "123" }, { text: "1234" }]);
});
