import { spawn, type SpawnOptions } from "node:child_process";
import { findChromium } from "../test/support/chromium";

/** Where the download is blocked, it would otherwise retry for many minutes. */
const DOWNLOAD_LIMIT_MS = 90_000;

function succeeds(command: string, args: string[], options: SpawnOptions = {}): Promise<boolean> {
  return new Promise((resolve) => {
    spawn(command, args, { stdio: "inherit", ...options })
      .on("error", () => resolve(false))
      .on("close", (code) => resolve(code === 0));
  });
}

function download(): Promise<boolean> {
  const args = ["node_modules/@playwright/test/cli.js", "install", "--no-shell", "chromium"];
  const env = { ...process.env, PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: "10000" };
  return succeeds(process.execPath, args, { env, timeout: DOWNLOAD_LIMIT_MS });
}

function installDebianPackage(): Promise<boolean> {
  const install =
    "DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends fonts-liberation";
  const script = `apt-get update -qq && (${install} chromium-headless-shell || ${install} chromium) >/dev/null`;
  return process.getuid?.() === 0
    ? succeeds("sh", ["-c", script])
    : succeeds("sudo", ["--non-interactive", "sh", "-c", script]);
}

/** A downloaded browser may be there and still lack the system libraries that it needs. */
async function browserRuns(): Promise<boolean> {
  const browser = findChromium();
  return browser !== undefined && succeeds(browser, ["--version"]);
}

export async function ensureBrowser(): Promise<boolean> {
  if (await browserRuns()) return true;
  for (const install of process.env.CHROMIUM_PATH ? [] : [download, installDebianPackage]) {
    await install();
    if (await browserRuns()) return true;
  }
  console.error("No Chromium runs here. Install one, or set CHROMIUM_PATH to it.");
  return false;
}
