import { defineConfig } from "@playwright/test";
import { freePort } from "./server/startup/free-port";
import { findChromium, QUIET_BROWSER } from "./test/support/chromium";

// With PERSEAT_URL and PERSEAT_API_KEY, the specs run against that sandbox. Otherwise they get
// the built app on a free port. Playwright's workers inherit both variables from here.
const startsOwnApp = !process.env.PERSEAT_URL;
if (startsOwnApp) {
  process.env.PERSEAT_URL = `http://localhost:${await freePort()}`;
  process.env.PERSEAT_API_KEY = "a-key-for-browser-tests";
}

export default defineConfig({
  testDir: "e2e",
  globalSetup: startsOwnApp ? "./test/support/serve-built-app.ts" : undefined,
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    baseURL: process.env.PERSEAT_URL,
    viewport: { width: 1440, height: 900 },
    // Far from UTC, so that a page which shows local dates fails.
    timezoneId: "Pacific/Honolulu",
    // Without a GPU, animations take more CPU than the flows themselves.
    contextOptions: { reducedMotion: "reduce" },
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findChromium(), args: QUIET_BROWSER },
  },
});
