import { afterEach, expect, test, vi } from "vitest";
import { accounts } from "../../db/schema/accounts";
import { subscriptions } from "../../db/schema/subscriptions";
import { subscribedAccount, VENDOR } from "../../test/support/accounts";
import { parseCatalog } from "../domain/catalog";
import { changeSeats } from "../operations/subscription/change-seats";
import { replaceCatalog } from "../platform/catalog";
import { db } from "../platform/database";
import { checkCatalogCoversSubscriptions, claimMode, serverFault } from "./check-database";

afterEach(() => vi.unstubAllEnvs());

test("a database keeps the mode of its first start", async () => {
  await claimMode();
  vi.stubEnv("PERSEAT_MODE", "live");
  await expect(claimMode()).rejects.toThrow(
    "made in sandbox mode, and cannot be used in live mode",
  );
  vi.stubEnv("PERSEAT_MODE", "sandbox");
  await expect(claimMode()).resolves.toBeUndefined();
});

test("Postgres must be 15 or later, and store UTF-8", () => {
  expect(serverFault({ version: "15.0 (Debian 15.0-1)", encoding: "UTF8" })).toBeNull();
  expect(serverFault({ version: "14.13", encoding: "UTF8" })).toMatch(/14\.13.* needs 15 or later/);
  expect(serverFault({ version: "17.2", encoding: "SQL_ASCII" })).toMatch(/SQL_ASCII.* needs UTF8/);
});

test("the catalog may drop only what no subscription uses", async () => {
  const [start, end] = [new Date("2027-01-01"), new Date("2027-02-01")];
  await db().insert(accounts).values({ id: "acct_1", name: "Acme", createdAt: start });
  await db()
    .insert(subscriptions)
    .values({
      accountId: "acct_1",
      currency: "USD",
      cycle: "monthly",
      nextCycle: "monthly",
      anchorAt: start,
      monthsBilled: 1,
      periodStart: start,
      periodEnd: end,
      items: [{ product: "meetings" }] as never,
    });
  const checkWith = (file: object) => {
    replaceCatalog(parseCatalog(file));
    return checkCatalogCoversSubscriptions();
  };

  await expect(checkWith({ products: { engagements: null } })).resolves.toBeUndefined();
  await expect(checkWith({ products: { meetings: null } })).rejects.toThrow(
    'no product "meetings"',
  );
  await expect(checkWith({ currency: "EUR" })).rejects.toThrow(
    "is EUR, but subscriptions are billed in USD",
  );
});

test("the currency stays while a lapsed account still owes for seats that it used", async () => {
  replaceCatalog(parseCatalog({}));
  await db().delete(subscriptions);
  const account = await subscribedAccount();
  await changeSeats(account.id, { seats: { meetings: 4 } }, VENDOR);
  await account.setBehavior("decline_for_good");
  await account.moveTo("2026-11-01T00:00:00Z");

  replaceCatalog(parseCatalog({ currency: "EUR" }));
  await expect(checkCatalogCoversSubscriptions()).rejects.toThrow("billed in USD");
});
