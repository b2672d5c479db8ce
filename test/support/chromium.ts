import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";

// The headless shell comes first: the full browser also draws its own toolbar for every test.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome-stable",
  "google-chrome",
];

/** Tests talk only to loopback, and so must the browser. */
export const QUIET_BROWSER = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
];

/** The one named by CHROMIUM_PATH, else one on PATH, else Playwright's own. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CHROMIUM_PATH || [...onPath, chromium.executablePath()].find(existsSync);
}
