import { readFileSync } from "node:fs";
import { create, type Font, type GlyphRun } from "fontkit";
import { processWide } from "../platform/process-wide";
import { findFontFile, FONT_FILES, type FontName } from "./font-files";
import { recentResults } from "./recent";

export type Weight = "regular" | "bold";

// A fallback is opened only for text that it may cover: the last two are 17 MB together.
const FALLBACKS: [FontName, RegExp][] = [
  ["arabic", /\p{Script_Extensions=Arabic}/u],
  ["hebrew", /\p{Script_Extensions=Hebrew}/u],
  ["emoji", /\p{Emoji}/u],
  ["korean", /\p{Script=Hangul}/u],
  ["chinese", /./su],
];

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

const parsed = processWide("fonts", () => new Map<FontName, Font>());

/** PDF readers reverse right-to-left text letter by letter, so a ligature must list its own reversed. */
function reverseLigatures(opened: Font): void {
  const layout = opened.layout.bind(opened);
  opened.layout = (...parameters) => {
    const run = layout(...(parameters as Parameters<Font["layout"]>));
    run.glyphs = run.glyphs.map(
      (glyph) => opened.getGlyph(glyph.id, glyph.codePoints.toReversed()) ?? glyph,
    );
    return run;
  };
}

/** Shaping is half the cost of a PDF. The text alone is the key, as a font always has the same features. */
function rememberShapes(opened: Font): void {
  const layout = opened.layout.bind(opened);
  const shaped = recentResults<GlyphRun>();
  opened.layout = (...parameters) => {
    const given = parameters as Parameters<Font["layout"]>;
    const run = shaped(String(given[0]), () => layout(...given));
    // pdfkit scales the positions in place.
    const positions = run.positions.map((position) => ({ ...position }));
    return Object.create(run, { positions: { value: positions } }) as GlyphRun;
  };
}

export function font(name: FontName): Font {
  let opened = parsed.get(name);
  if (!opened) {
    opened = create(
      readFileSync(/* turbopackIgnore: true */ findFontFile(FONT_FILES[name])),
    ) as Font;
    if (name === "arabic") reverseLigatures(opened);
    rememberShapes(opened);
    parsed.set(name, opened);
  }
  return opened;
}

/** The first font that can draw the whole of one character, with its accents. */
export function fontFor(character: string, weight: Weight): FontName | undefined {
  const codePoints = Array.from(character.replace(INVISIBLE, ""), (part) => part.codePointAt(0)!);
  const covers = (name: FontName): boolean =>
    codePoints.every((codePoint) => font(name).hasGlyphForCodePoint(codePoint));
  if (covers(weight)) return weight;
  return FALLBACKS.find(([name, script]) => script.test(character) && covers(name))?.[0];
}

/** Ligatures and decomposed accents would change Latin text that is copied out of the PDF. */
export function featuresOf(name: FontName): Record<string, boolean> {
  return name === "regular" || name === "bold" ? { liga: false, ccmp: false } : {};
}
