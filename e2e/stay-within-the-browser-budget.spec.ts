import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { accountPaths } from "../server/domain/paths";
import { expect, test } from "./support/test";

// These hold for the production build only.

const SCRIPT_BUDGET_BYTES = 200_000;

const PROVIDER_SCRIPT = /\/sandbox\/(stripe|paypal)\//;
/** The providers' React wrappers name the hosts of the real scripts. */
const PROVIDER_CODE = /js\.stripe\.com|paypal\.com\/web-sdk/;
const CHART_CODE = /"aria-roledescription":"chart"/;

/** Opens a page, and answers with every script that it fetched and how far its content moved. */
async function load(page: Page, path: string) {
  const fetched: Promise<{ url: string; text: string }>[] = [];
  const collect = (response) => {
    if (response.request().resourceType() === "script")
      fetched.push(response.text().then((text) => ({ url: response.url(), text })));
  };
  page.on("response", collect);
  await page.goto(path, { waitUntil: "networkidle" });
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  page.off("response", collect);

  const scripts = await Promise.all(fetched);
  return {
    gzippedBytes: scripts.reduce((sum, { text }) => sum + gzipSync(text).length, 0),
    provider: scripts.some(
      ({ url, text }) => PROVIDER_SCRIPT.test(url) || PROVIDER_CODE.test(text),
    ),
    chart: scripts.some(({ text }) => CHART_CODE.test(text)),
    shifts: await layoutShifts(page),
  };
}

/** The elements that have moved since the page began to load. */
function layoutShifts(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    return observer
      .takeRecords()
      .flatMap((shift: any) => shift.sources)
      .map(({ node, previousRect: from, currentRect: to }) => {
        const what = (node?.outerHTML ?? node?.textContent ?? "").slice(0, 120);
        return `${what} moved by ${to.x - from.x}, ${to.y - from.y}`;
      });
  });
}

for (const width of [1440, 375]) {
  test(`at ${width} px, pages load only the code that they need, and nothing moves`, async ({
    page,
    createAccount,
  }) => {
    const account = await createAccount({ subscription: { seats: { meetings: 3 } } });
    await account.addUser({ seats: ["meetings"] });
    await page.setViewportSize({ width, height: 900 });
    await account.signIn(page);
    const paths = accountPaths(account.id);
    const plain = { provider: false, chart: false, shifts: [] };

    for (const name of ["seats", "transactions"] as const) {
      const { gzippedBytes, ...rest } = await load(page, paths[name]);
      test.info().annotations.push({ type: name, description: `${gzippedBytes} bytes of script` });
      expect
        .soft(gzippedBytes, `gzipped script on ${name}`)
        .toBeLessThanOrEqual(SCRIPT_BUDGET_BYTES);
      // React alone is more than this, so the scripts were really counted.
      expect(gzippedBytes).toBeGreaterThan(50_000);
      expect.soft(rest, name).toEqual(plain);
    }
    for (const name of ["paymentMethods", "notifications", "users", "activity"] as const)
      expect.soft(await load(page, paths[name]), name).toMatchObject(plain);
    expect.soft(await load(page, paths.smsLog), "smsLog").toMatchObject({ ...plain, chart: true });
  });

  test(`at ${width} px, the checkout loads the card form without moving anything`, async ({
    page,
    createAccount,
  }) => {
    const account = await createAccount();
    await page.setViewportSize({ width, height: 900 });
    await account.signIn(page);
    const checkout = `${accountPaths(account.id).checkout}?seats.meetings=3&step=payment`;
    expect(await load(page, checkout)).toMatchObject({ provider: true, chart: false, shifts: [] });
  });
}

test("the measure of layout shift notices content being pushed down", async ({ page }) => {
  await page.goto("/sign-in", { waitUntil: "networkidle" });
  await page.evaluate(() => (document.body.style.paddingTop = "200px"));
  await expect.poll(() => layoutShifts(page)).not.toEqual([]);
});
