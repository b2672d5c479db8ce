import { readFileSync } from "node:fs";
import path from "node:path";
import { settings } from "./settings";

/** Reads a logo that the catalog gives as a path, which is relative to the catalog's own file. */
export function readLogoFile(source: string): Buffer {
  const folder = path.dirname(settings().configFile ?? ".");
  return readFileSync(
    /* turbopackIgnore: true */ path.resolve(/* turbopackIgnore: true */ folder, source),
  );
}
