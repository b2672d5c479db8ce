import { expect } from "vitest";
import { Perseat } from "../../client";
import { freePort } from "../../server/startup/free-port";
import { TestAccount } from "../../testing/test-account";

export const API_KEY = "a-key-for-the-package-tests";

export async function freeAddress() {
  const port = await freePort();
  const url = `http://localhost:${port}`;
  return { url, PORT: String(port), perseat: new Perseat({ url, apiKey: API_KEY }) };
}

/** Buys three seats at 12.00, and renews them a month later. */
export async function buyAndRenew(perseat: Perseat): Promise<TestAccount> {
  const account = await TestAccount.create(perseat, {
    testClock: "2026-09-02T10:00:00Z",
    subscription: { seats: { meetings: 3 } },
  });
  await account.moveClock("2026-10-02T10:00:00Z");
  expect(await account.invoices()).toMatchObject([
    { type: "renewal", status: "paid", total: 3600 },
    { type: "purchase", status: "paid", total: 3600 },
  ]);
  return account;
}
