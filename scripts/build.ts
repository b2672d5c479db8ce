import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { dependencies } from "../package.json";
import { bundle } from "./bundle";
import { BUILD_STAMP, hashOfSources } from "./checkout.js";
import { copyPages } from "./copy-pages";

// Next.js cannot build inside node_modules, so the package ships dist/ ready to run.

function node(...args: string[]): void {
  const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" } as const;
  const { status } = spawnSync(process.execPath, args, { stdio: "inherit", env });
  if (status !== 0) process.exit(status ?? 1);
}

async function bundleExports(): Promise<void> {
  await bundle(["client/index.ts", "testing/index.ts"], "dist");
  node("node_modules/typescript/bin/tsc", "--project", "scripts/tsconfig.exports.json");
  for (const folder of ["dist/client", "dist/testing"]) addExtensionsToTypeImports(folder);
}

/** A project that resolves modules as Node does cannot follow `from "./transport"`. */
function addExtensionsToTypeImports(folder: string): void {
  for (const name of fs.readdirSync(folder).filter((file) => file.endsWith(".d.ts"))) {
    const file = path.join(folder, name);
    const text = fs
      .readFileSync(file, "utf8")
      .replace(/(?<=from "|import\(")\.[^"]*/g, (target) =>
        fs.existsSync(path.join(folder, `${target}.d.ts`)) ? `${target}.js` : `${target}/index.js`,
      );
    fs.writeFileSync(file, text);
  }
}

const sources = hashOfSources();
node("node_modules/next/dist/bin/next", "build");
fs.rmSync("dist", { recursive: true, force: true });
copyPages("dist/web", Object.keys(dependencies));
node("--import", "tsx", "scripts/copy-fonts.ts", "dist/fonts");
await Promise.all([bundle(["server/cli/main.ts"], "dist/cli"), bundleExports()]);
// Last, so that an interrupted build is not taken for a finished one.
fs.writeFileSync(BUILD_STAMP, sources);
