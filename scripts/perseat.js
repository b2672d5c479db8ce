// The `perseat` command inside a checkout. Only serving pages is worth waiting for a build.
import { ensureBuilt, ensureInstalled, isBuilt, runSource } from "./checkout.js";

const args = process.argv.slice(2);
const servesPages = ["start", "web"].includes(args[0]) && args.length === 1;

if (servesPages) ensureBuilt();
else ensureInstalled();
await import("../bin/load-env-file.js");
await (servesPages || isBuilt() ? import("../bin/perseat.js") : runSource("server/cli/main.ts"));
