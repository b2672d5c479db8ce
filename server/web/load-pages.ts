import { createHmac } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import type { Server } from "node:http";
import path from "node:path";
import { format } from "node:util";
import { log } from "../platform/log";
import { settings } from "../platform/settings";
import { SetupError } from "../platform/setup-error";
import { ownOrigin, type RequestHandler } from "../startup/http-server";
import { PACKAGE_ROOT } from "../startup/package-root";
import { withEntitlementsShortcut } from "./entitlements-shortcut";
import { screened } from "./screen-request";

export type PagesSource = "build" | "sources";

const BUILT_APP = path.join(PACKAGE_ROOT, "dist/web");

/** Runs Next.js inside this process, on a server that we listen on and shut down ourselves. */
export async function loadPages(source: PagesSource, httpServer: Server): Promise<RequestHandler> {
  const dev = source === "sources";
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  // Next.js fetches the page that an action redirects to from this server. Left to guess, it would
  // ask localhost whatever HOST is, and by HTTPS when a proxy says that the browser used it.
  process.env.__NEXT_PRIVATE_ORIGIN = ownOrigin(httpServer);
  if (!dev) prepareForBuild();
  const { default: next } = await import("next");
  const dir = dev ? PACKAGE_ROOT : BUILT_APP;
  const app = next({ dev, dir, httpServer, hostname: "localhost", port: settings().port });
  await app.prepare();
  const pages = app.getRequestHandler();
  return screened(dev ? pages : withEntitlementsShortcut(pages));
}

function prepareForBuild(): void {
  const manifest = path.join(BUILT_APP, ".next/required-server-files.json");
  if (!existsSync(manifest)) throw new SetupError("The pages are not built. Run: npm run build");
  // As in Next's own standalone server, the configuration is the one that the build recorded.
  const { config } = JSON.parse(readFileSync(manifest, "utf8")) as { config: unknown };
  process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(config);
  // The build's own key is in the package, and so is known to every other installation.
  process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = createHmac("sha256", settings().secret ?? "")
    .update("server actions")
    .digest("base64");
  sendConsoleToLog();
}

/** Next.js writes to the console, where its lines would be neither JSON nor redacted. */
function sendConsoleToLog(): void {
  const levels = [
    ["log", "debug"],
    ["warn", "warn"],
    ["error", "error"],
  ] as const;
  for (const [method, level] of levels) {
    console[method] = (...parts: unknown[]): void => {
      const err = parts.find((part) => part instanceof Error);
      log[level]({ err }, format(...parts.map((part) => (part === err ? err?.message : part))));
    };
  }
}
