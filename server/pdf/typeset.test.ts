import fc from "fast-check";
import { expect, test } from "vitest";
import { BODY } from "./styles";
import { typeset } from "./typeset";

const runsOf = (text) => typeset(text, BODY, 500)[0].runs;
const drawn = (text) => runsOf(text).map((run) => run.text);
const linesOf = (text, width) =>
  typeset(text, BODY, width).map((line) => line.runs.map((run) => run.text).join(""));

test("text wraps between words, and keeps its own line breaks", () => {
  expect(linesOf("alpha beta gamma\n\ndelta", 60)).toEqual(["alpha beta", "gamma", "", "delta"]);
});

test("wrapping loses no character and never overflows", () => {
  const unit = fc.constantFrom(..."Wil0- é語한я", "👨‍👩‍👧");
  fc.assert(
    fc.property(
      fc.string({ unit, maxLength: 80, size: "max" }),
      fc.integer({ min: 30, max: 250 }),
      (text, width) => {
        for (const line of typeset(text, BODY, width))
          expect(line.width).toBeLessThanOrEqual(width);
        expect(linesOf(text, width).join("").replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test("right-to-left words inside English swap places, and the English does not", () => {
  expect(drawn("to שלום עולם now")).toEqual(["to ", "עולם", " ", "שלום", " now"]);
});

test("a right-to-left line mirrors its brackets and keeps Latin and digits in order", () => {
  expect(drawn("חברה (Demo Ltd) 2027!").join("")).toBe("!2027 (Demo Ltd) חברה");
});

test.each([
  ["Ωμέγα Привет chị", "regular"],
  ["北京ひらがなカタカナ臺灣", "chinese"],
  ["주식회사", "korean"],
  ["شركة", "arabic"],
  ["בע״מ", "hebrew"],
  ["🎉👍🏽🇩🇪", "emoji"],
])("%s is drawn whole in the %s font", (text, font) => {
  expect(runsOf(text)).toMatchObject([{ text, font }]);
});

test("a character that no font has leaves a visible mark", () => {
  expect(drawn("a ก b")).toEqual(["a \uFFFD b"]);
});
