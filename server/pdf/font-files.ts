import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { SetupError } from "../platform/setup-error";

/** Each font's package under @expo-google-fonts, and its place there. */
export const FONT_FILES = {
  regular: "noto-sans/400Regular/NotoSans_400Regular.ttf",
  bold: "noto-sans/600SemiBold/NotoSans_600SemiBold.ttf",
  arabic: "noto-sans-arabic/400Regular/NotoSansArabic_400Regular.ttf",
  hebrew: "noto-sans-hebrew/400Regular/NotoSansHebrew_400Regular.ttf",
  emoji: "noto-emoji/400Regular/NotoEmoji_400Regular.ttf",
  korean: "noto-sans-kr/400Regular/NotoSansKR_400Regular.ttf",
  chinese: "noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf",
};

export type FontName = keyof typeof FONT_FILES;

/** In a checkout, the fonts are read from the development packages. */
function packageFolders(): string[] {
  const modules = createRequire(import.meta.url).resolve.paths("@expo-google-fonts") ?? [];
  return modules.map((folder) =>
    path.join(/* turbopackIgnore: true */ folder, "@expo-google-fonts"),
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
