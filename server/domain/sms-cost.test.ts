import { expect, it } from "vitest";
import { creditsForText } from "./sms-cost";

it.each([
  ["a", 1, 1],
  ["a", 160, 1],
  ["a", 161, 2],
  [" ", 321, 3],
  ["😀", 160, 1],
  ["😀", 161, 2],
  ["a", 1600, 10],
])("counts %j × %i as %i by characters", (character, times, credits) => {
  expect(creditsForText(character.repeat(times), "characters")).toBe(credits);
});

it.each([
  ["a", 160, 1],
  ["a", 161, 2],
  ["a", 306, 2],
  ["a", 307, 3],
  ["€", 80, 1],
  ["€", 81, 2],
  ["ж", 70, 1],
  ["ж", 71, 2],
  ["ж", 134, 2],
  ["ж", 135, 3],
  ["😀", 35, 1],
  ["😀", 36, 2],
])("counts %j × %i as %i by segments", (character, times, credits) => {
  expect(creditsForText(character.repeat(times), "segments")).toBe(credits);
});
