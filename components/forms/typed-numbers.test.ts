import { expect, test } from "vitest";
import { typedAmount } from "./typed-numbers";

test.each([
  ["8.2", "USD", 820],
  [" 1,234.50 ", "USD", 123_450],
  ["1,234", "JPY", 1234],
  ["1,50", "USD", null],
  ["0,500", "USD", null],
  ["8.205", "USD", null],
  ["-5", "USD", null],
])("%s %s is %s of the smallest unit", (typed, currency, amount) => {
  expect(typedAmount(typed, currency)).toBe(amount);
});
