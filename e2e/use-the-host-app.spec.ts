import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect, test as base } from "./support/test";

const test = base.extend<{ hostApp: { url: string; accountId: string } }>({
  async hostApp({}, use) {
    const app = spawn(process.execPath, ["examples/host-app/server.js"], {
      env: { ...process.env, HOST_APP_PORT: "0" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const exited = once(app, "exit");
    const [line] = await Promise.race([once(createInterface(app.stdout), "line"), exited]);
    const [, url, accountId] = /at (\S+) for account (\S+)/.exec(line) ?? [];
    expect(url, "the host app has started").toBeDefined();
    await use({ url, accountId });
    app.kill();
    await exited;
  },
});

test("the example host app signs in, gates on a seat, meters an SMS and hears webhooks", async ({
  page,
  perseat,
  hostApp: { url, accountId },
}) => {
  async function press(name: string) {
    await page.goto(url);
    await page.getByRole("button", { name }).click();
  }

  await press("Open meetings");
  await expect(page.getByRole("heading", { name: "You need a seat" })).toBeVisible();

  await press("Billing");
  await expect(page).toHaveURL(new RegExp(`/accounts/${accountId}`));

  const business = {
    name: "Demo Customer",
    country: "GB",
    street: "1 Example Road",
    city: "London",
    postalCode: "N1 9GU",
  };
  const paymentMethod = { provider: "stripe", token: "pm_card_visa" } as const;
  await perseat.updateAccount(accountId, { business });
  await perseat.subscribe(accountId, { cycle: "monthly", seats: { meetings: 1 }, paymentMethod });
  const [admin] = (await perseat.listUsers(accountId)).data;
  await perseat.assignSeat(accountId, admin.id, "meetings");

  await press("Open meetings");
  await expect(page.getByRole("heading", { name: "Your meetings" })).toBeVisible();

  await press("Send a reminder");
  await expect(page.getByText("Credits used: 1")).toBeVisible();
  expect(await perseat.getAccount(accountId)).toMatchObject({ smsCredits: 24 });

  await expect(async () => {
    await page.goto(url);
    const heard = await page.getByRole("listitem").allTextContents();
    expect(heard).toEqual(expect.arrayContaining(["invoice.paid", "seat.assigned"]));
  }).toPass();
});
