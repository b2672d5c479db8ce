import { readFile } from "node:fs/promises";
import { accountPaths } from "../server/domain/paths";
import { smsFrom, textCosting } from "../test/support/sms";
import { expect, expectAccessible, test } from "./support/test";

test("filters the SMS log and exports what is filtered", async ({
  page,
  createAccount,
  perseat,
}) => {
  const account = await createAccount();
  await perseat.reportSms(account.id, smsFrom(account.admin.id));
  await perseat.reportSms(account.id, smsFrom(account.admin.id, { to: "+13125550188" }));
  await account.signIn(page);
  await page.goto(accountPaths(account.id).seats);
  await expect(page.getByText("23 SMS credits remaining")).toBeVisible();
  await page.getByRole("link", { name: "View SMS log" }).click();
  await expect(page.getByRole("row")).toHaveCount(3);
  await expectAccessible(page);

  await page.getByLabel("Phone number").fill("(202) 555-0143");
  await expect(page.getByRole("row")).toHaveText([/Booking page/, /\+12025550143/]);
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export CSV" }).click();
  const csv = await readFile(await (await download).path(), "utf8");
  expect(csv.match(/\+1\d{10}/g)).toEqual(["+12025550143"]);

  await page.getByLabel("From", { exact: true }).fill("2026-09-03");
  await expect(page.getByText("No messages match")).toBeVisible();
  await page.getByRole("link", { name: "Clear filters" }).click();
  await expect(page.getByLabel("Phone number")).toHaveValue("");

  // With the page's timers stopped, only Enter can apply what is typed.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.getByLabel("Phone number").fill("0188");
  const asked = page.waitForRequest(/phone=0188/);
  await page.keyboard.press("Enter");
  await asked;
  await page.clock.resume();
  await expect(page.getByRole("row")).toHaveText([/Booking page/, /\+13125550188/]);
});

test("reads the low-balance alert and turns top-up on", async ({
  page,
  createAccount,
  perseat,
}) => {
  const account = await createAccount({ subscription: { seats: { meetings: 1 } } });
  for (const credits of [10, 9])
    await perseat.reportSms(account.id, smsFrom(account.admin.id, textCosting(credits)));
  await account.signIn(page);
  await page.goto(accountPaths(account.id).seats);
  await page.getByRole("button", { name: "Notification center" }).click();
  await expect(page.getByText("SMS credits are running low: 6 credits left.")).toBeVisible();
  await page.keyboard.press("Escape");

  await page.getByRole("button", { name: "Set up top-up" }).click();
  await page.getByLabel("Monthly cap").fill("10");
  await page.getByRole("button", { name: "Turn on" }).click();
  await expect(page.getByText("The cap must cover one top-up")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Monthly cap").fill("45.00");
  await page.getByRole("button", { name: "Turn on" }).click();
  await expect(page.getByText("buys 100 credits at a balance of 10")).toBeVisible();
  await expect.poll(async () => (await account.read()).smsCredits).toBe(106);
});
