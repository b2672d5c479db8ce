import { build } from "esbuild";
import { dependencies } from "../package.json";

const EXTERNAL = [...Object.keys(dependencies), "prettier", "@playwright/test"];

/** Bundled CommonJS libraries still call `require` for Node's own modules. */
const PROVIDE_REQUIRE =
  'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);';

export async function bundle(entryPoints: string[], outdir: string): Promise<void> {
  await build({
    entryPoints,
    outdir,
    bundle: true,
    // What is imported lazily stays out of an idle server's memory.
    splitting: true,
    platform: "node",
    format: "esm",
    target: "node20",
    jsx: "automatic",
    external: EXTERNAL,
    banner: { js: PROVIDE_REQUIRE },
  });
}
