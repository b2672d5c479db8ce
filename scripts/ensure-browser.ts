import { spawnSync } from "node:child_process";
import { findChromium } from "../test/support/chromium";

/** Where the download is blocked, it would otherwise retry for many minutes. */
const DOWNLOAD_LIMIT_MS = 90_000;

function download(): void {
  const args = ["node_modules/@playwright/test/cli.js", "install", "--no-shell", "chromium"];
  const env = { ...process.env, PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: "10000" };
  spawnSync(process.execPath, args, { stdio: "inherit", env, timeout: DOWNLOAD_LIMIT_MS });
}

function installDebianPackage(): void {
  const install =
    "DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends fonts-liberation";
  const script = `apt-get update -qq && (${install} chromium-headless-shell || ${install} chromium)`;
  if (process.getuid?.() === 0) spawnSync("sh", ["-c", script], { stdio: "inherit" });
  else spawnSync("sudo", ["--non-interactive", "sh", "-c", script], { stdio: "inherit" });
}

/** A downloaded browser may be there and still lack the system libraries that it needs. */
function browserRuns(): boolean {
  const browser = findChromium();
  return browser !== undefined && spawnSync(browser, ["--version"]).status === 0;
}

export function ensureBrowser(): boolean {
  if (browserRuns()) return true;
  for (const install of process.env.CHROMIUM_PATH ? [] : [download, installDebianPackage]) {
    install();
    if (browserRuns()) return true;
  }
  console.error("No Chromium runs here. Install one, or set CHROMIUM_PATH to it.");
  return false;
}
