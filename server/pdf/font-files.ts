import { existsSync } from "node:fs";
import path from "node:path";
import { SetupError } from "../platform/setup-error";

/** Each font's package under @expo-google-fonts, and its place there. */
export const FONT_FILES = {
  regular: "noto-sans/400Regular/NotoSans_400Regular.ttf",
  bold: "noto-sans/600SemiBold/NotoSans_600SemiBold.ttf",
  // Noto Sans Arabic draws dots as glyphs of their own, which garbles text that is copied out.
  arabic: "ibm-plex-sans-arabic/400Regular/IBMPlexSansArabic_400Regular.ttf",
  hebrew: "noto-sans-hebrew/400Regular/NotoSansHebrew_400Regular.ttf",
  emoji: "noto-emoji/400Regular/NotoEmoji_400Regular.ttf",
  korean: "noto-sans-kr/400Regular/NotoSansKR_400Regular.ttf",
  chinese: "noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf",
};

export type FontName = keyof typeof FONT_FILES;

function withParents(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...withParents(parent)];
}

/** A checkout has the fonts as packages. Bundlers rewrite `require.resolve`, hence the search. */
function packageFolders(): string[] {
  return [process.argv[1] ?? process.cwd(), process.cwd()]
    .flatMap(withParents)
    .map((folder) =>
      path.join(/* turbopackIgnore: true */ folder, "node_modules/@expo-google-fonts"),
    );
}

/** The built package names its own copy of the fonts in PERSEAT_FONTS_DIR. */
export function findFontFile(file: string): string {
  const copied = process.env.PERSEAT_FONTS_DIR;
  const found = (copied ? [copied] : packageFolders())
    .map((folder) => path.join(/* turbopackIgnore: true */ folder, file))
    .find((candidate) => existsSync(/* turbopackIgnore: true */ candidate));
  if (found) return found;
  throw new SetupError(`The font file ${file} is not in ${copied || "node_modules"}.`);
}
