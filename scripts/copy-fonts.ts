// Copies the fonts that invoices need, each with its licence, into the built package.
import { cpSync } from "node:fs";
import path from "node:path";
import { findFontFile, FONT_FILES } from "../server/pdf/font-files";

const [target] = process.argv.slice(2);
if (!target) throw new Error("Usage: tsx scripts/copy-fonts.ts TARGET_FOLDER");

const fonts = Object.values(FONT_FILES);
const licences = new Set(fonts.map((font) => `${font.split("/")[0]}/LICENSE_FONT`));
for (const file of [...fonts, ...licences]) cpSync(findFontFile(file), path.join(target, file));
