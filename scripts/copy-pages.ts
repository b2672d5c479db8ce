import fs from "node:fs";
import path from "node:path";

const NOT_FOR_SERVING =
  /^\.next.(cache|dev|types|node_modules|diagnostics|build|turbopack|trace|trace-build|lock)$|\.(map|nft\.json)$/;

/** Named in the chunks, but only behind an option of React Email that Perseat does not use. */
const NEVER_LOADED = ["prettier"];

/** Turbopack copies other files that `new URL()` names, but leaves a stylesheet at its source path. */
const READ_AT_RUN_TIME = ["public", "server/sandbox/stripe/browser/stripe.css"];

/** Copies what `next build` made and a server needs. `installed` are the packages it may load. */
export function copyPages(target: string, installed: string[]): void {
  refusePrerenderedPages();
  const filter = (source: string): boolean => !NOT_FOR_SERVING.test(path.relative(".", source));
  fs.cpSync(".next", path.join(target, ".next"), { recursive: true, filter });
  for (const source of READ_AT_RUN_TIME)
    fs.cpSync(source, path.join(target, source), { recursive: true });
  restorePackageNames(path.join(target, ".next/server"), installed);
}

/** Such a page would show the build's catalog and mode in every installation. */
function refusePrerenderedPages(): void {
  const { routes } = JSON.parse(fs.readFileSync(".next/prerender-manifest.json", "utf8")) as {
    routes: object;
  };
  const pages = Object.keys(routes).filter(
    (route) => route !== "/_global-error" && !/\.(ico|png|svg)$/.test(route),
  );
  if (pages.length > 0)
    throw new Error(`Rendered at build time, but must be dynamic: ${pages.join(", ")}`);
}

/** Turbopack loads `pino` as `pino-<hash>`, through a link that a package cannot hold. */
function restorePackageNames(serverFolder: string, installed: string[]): void {
  const names = fs.readdirSync(".next/node_modules").map((hashed) => {
    const plain = hashed.replace(/-[0-9a-f]{16}$/, "");
    if (![...installed, ...NEVER_LOADED].includes(plain))
      throw new Error(`The pages load ${plain} at run time, so it must be in "dependencies".`);
    return { hashed, plain };
  });
  for (const name of fs.readdirSync(serverFolder, { recursive: true, encoding: "utf8" })) {
    const file = path.join(serverFolder, name);
    if (!name.endsWith(".js") || !fs.statSync(file).isFile()) continue;
    const text = fs.readFileSync(file, "utf8");
    fs.writeFileSync(
      file,
      names.reduce((result, { hashed, plain }) => result.replaceAll(hashed, plain), text),
    );
  }
}
