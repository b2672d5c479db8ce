import { execFile, spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { freePort } from "../server/startup/free-port";
import { expect, test } from "./support/test";

/** Saves each script of the guide under the name that the guide gives it, beside the package. */
function saveScripts(folder: string) {
  fs.mkdirSync(path.join(folder, "node_modules"), { recursive: true });
  fs.symlinkSync(process.cwd(), path.join(folder, "node_modules/perseat"), "junction");
  const guide = fs.readFileSync("docs/integration.md", "utf8");
  for (const [, name, code] of guide.matchAll(/ as `([\w-]+\.mjs)`.*\n\n```js\n([^]*?)```/g))
    fs.writeFileSync(path.join(folder, name), code);
}

test("the scripts of the integration guide work as printed", async ({ page, perseat }) => {
  const cwd = test.info().outputPath();
  const env = { ...process.env, FORCE_COLOR: "0", HOST_APP_PORT: String(await freePort()) };
  const run = async (script: string) =>
    (await promisify(execFile)(process.execPath, [script], { cwd, env })).stdout;
  saveScripts(cwd);

  await page.goto((await run("open-billing.mjs")).trim());
  await page.waitForURL(/\/accounts\//);
  expect(await run("use-features.mjs")).toContain("Do not send it: seat_required");

  const [account] = (await perseat.listAccounts({ externalId: "customer-1" })).data;
  const [admin] = (await perseat.listUsers(account.id)).data;
  if (!account.subscription) {
    await perseat.subscribe(account.id, {
      cycle: "monthly",
      seats: { meetings: 1 },
      paymentMethod: { provider: "stripe", token: "pm_card_visa" },
      business: {
        name: "Demo",
        country: "DE",
        street: "1 Example",
        city: "Berlin",
        postalCode: "10115",
      },
    });
  }
  await perseat.assignSeat(account.id, admin.id, "meetings");
  expect(await run("use-features.mjs")).toMatch(/meetings: true[^]*Send it\. Credits used: 1/);

  let heard = "";
  const listener = spawn(process.execPath, ["listen.mjs"], { cwd, env });
  listener.stdout.on("data", (text) => (heard += text));
  try {
    await expect.poll(() => heard).toContain("Listening");
    await perseat.unassignSeat(account.id, admin.id, "meetings");
    await expect.poll(() => heard).toContain(`seat.unassigned {\n  accountId: '${account.id}'`);
  } finally {
    listener.kill();
    const { data: endpoints } = await perseat.listWebhookEndpoints();
    const added = endpoints.find(({ url }) => url.endsWith(`:${env.HOST_APP_PORT}/`));
    if (added) await perseat.deleteWebhookEndpoint(added.id);
  }
});
