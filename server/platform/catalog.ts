import { existsSync, readFileSync } from "node:fs";
import { type Catalog, parseCatalog } from "../domain/catalog";
import { processWide } from "./process-wide";
import { settings } from "./settings";
import { SetupError } from "./setup-error";

const DEFAULT_FILE = "perseat.config.json";

const loaded = processWide("catalog", (): { catalog?: Catalog } => ({}));

export function catalog(): Catalog {
  return (loaded.catalog ??= readCatalog(settings().configFile));
}

/** For tests and benchmarks. Without an argument, the file is read again. */
export function replaceCatalog(replacement?: Catalog): void {
  loaded.catalog = replacement;
}

function readCatalog(namedFile: string | null): Catalog {
  const file = namedFile ?? DEFAULT_FILE;
  if (!existsSync(/* turbopackIgnore: true */ file)) {
    if (namedFile) throw new SetupError(`PERSEAT_CONFIG names ${file}, which does not exist.`);
    return parseCatalog({});
  }
  try {
    const bytes = readFileSync(/* turbopackIgnore: true */ file);
    // Windows tools save with a byte-order mark, which TextDecoder drops.
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    return parseCatalog(JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes)));
  } catch (error) {
    throw new SetupError(`${file} is not valid: ${(error as Error).message}`);
  }
}
