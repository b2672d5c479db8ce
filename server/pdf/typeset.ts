import bidiFactory from "bidi-js";
import { LineBreaker } from "linebreak";
import { sum } from "../domain/money";
import type { FontName } from "./font-files";
import { featuresOf, font, fontFor, type Weight } from "./fonts";
import { recentResults } from "./recent";

// pdfkit draws one font in one direction at a time. This cuts text into such runs, and wraps it.

export type TextStyle = { size: number; weight: Weight; color: string };
export type Run = { text: string; font: FontName; width: number };
/** Its runs are in drawing order, from left to right. */
export type TextLine = { runs: Run[]; width: number; style: TextStyle };

/** `level` is the Unicode bidirectional level: odd ones read from right to left. */
type Character = { text: string; font: FontName; level: number; startsWord: boolean };

const bidi = bidiFactory();
const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });

const INVISIBLE = /^\p{Default_Ignorable_Code_Point}+$/u;
const RIGHT_TO_LEFT_SCRIPT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;
/** Stands for a character that no font has, so that its absence shows. */
const REPLACEMENT = "\uFFFD";

function toCharacters(paragraph: string, weight: Weight): Character[] {
  const { levels } = bidi.getEmbeddingLevels(paragraph);
  const breaks = new Set(Array.from(new LineBreaker(paragraph), ({ position }) => position));
  return [...graphemes.segment(paragraph)]
    .filter(({ segment }) => !INVISIBLE.test(segment))
    .map(({ segment, index }) => {
      const level = levels[index] ?? 0;
      const text = (level % 2 === 1 && bidi.getMirroredCharacter(segment)) || segment;
      const covering = fontFor(text, weight);
      return {
        text: covering ? text : REPLACEMENT,
        font: covering ?? weight,
        level,
        startsWord: breaks.has(index),
      };
    });
}

/** Cuts a list before each item for which `starts` holds. */
function split<Item>(items: Item[], starts: (item: Item, previous: Item) => boolean): Item[][] {
  const groups: Item[][] = [];
  items.forEach((item, index) => {
    if (index === 0 || starts(item, items[index - 1]!)) groups.push([]);
    groups.at(-1)!.push(item);
  });
  return groups;
}

function toRun(characters: Character[], size: number): Run & { level: number } {
  const { font: name, level } = characters[0]!;
  const parts = characters.map(({ text }) => text);
  // fontkit reverses by script, not by level: so also Arabic digits, but never punctuation.
  if (RIGHT_TO_LEFT_SCRIPT.test(parts.join("")) !== (level % 2 === 1)) parts.reverse();
  const text = parts.join("");
  const { advanceWidth } = font(name).layout(text, featuresOf(name));
  return { text, font: name, level, width: (advanceWidth * size) / font(name).unitsPerEm };
}

/** From the deepest level up, each stretch at that level or deeper is reversed (UAX #9, L2). */
function inDrawingOrder<Item extends { level: number }>(runs: Item[]): Item[] {
  let ordered = runs;
  for (let level = Math.max(0, ...runs.map((run) => run.level)); level > 0; level--) {
    const stretches = split(
      ordered,
      (run, previous) => run.level < level || previous.level < level,
    );
    ordered = stretches.flatMap((stretch) => stretch.reverse());
  }
  return ordered;
}

function toLine(characters: Character[], style: TextStyle): TextLine {
  const trimmed = characters.slice(0, characters.findLastIndex(({ text }) => text !== " ") + 1);
  const runs = split(trimmed, (a, b) => a.font !== b.font || a.level !== b.level).map((run) =>
    toRun(run, style.size),
  );
  return { runs: inDrawingOrder(runs), width: sum(runs.map((run) => run.width)), style };
}

/** How many characters fit on a line, found by halving. At least one always does. */
function countFitting(characters: Character[], style: TextStyle, width: number): number {
  let [fits, overflows] = [1, characters.length];
  while (overflows - fits > 1) {
    const middle = Math.floor((fits + overflows) / 2);
    if (toLine(characters.slice(0, middle), style).width <= width) fits = middle;
    else overflows = middle;
  }
  return fits;
}

function wrap(characters: Character[], style: TextStyle, width: number): TextLine[] {
  const whole = toLine(characters, style);
  if (whole.width <= width || characters.length === 1) return [whole];
  const fitting = countFitting(characters, style, width);
  const lastWord = characters.slice(0, fitting + 1).findLastIndex(({ startsWord }) => startsWord);
  // A word longer than the line is cut where the line ends.
  const end = lastWord > 0 ? lastWord : fitting;
  return [toLine(characters.slice(0, end), style), ...wrap(characters.slice(end), style, width)];
}

const wrapped = recentResults<TextLine[]>();

export function typeset(text: string, style: TextStyle, width: number): TextLine[] {
  const setting = [style.size, style.weight, style.color, width].join();
  return text
    .normalize("NFC")
    .split(/\r?\n/)
    .flatMap((paragraph) =>
      wrapped(`${setting} ${paragraph}`, () =>
        wrap(toCharacters(paragraph, style.weight), style, width),
      ),
    );
}
