import { eq } from "drizzle-orm";
import { refresh } from "next/cache";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { signOutAction } from "../../app/(auth)/actions";
import { accounts, memberships } from "../../db/schema/accounts";
import { cookieJar, destinationOf, signInByLink } from "../../test/support/next-request";
import { joinAsMember, openAccountFor } from "../../test/support/people";
import { Refusal } from "../domain/refusal";
import { db } from "../platform/database";
import { administratorAction, staffAction } from "./actions";
import { requireAdministrator } from "./pages";
import { administratorRoute } from "./routes";

vi.mock("next/headers", () => import("../../test/support/next-request"));
vi.mock("next/cache", () => ({ refresh: vi.fn() }));

const schema = z.object({ seats: z.int().min(1, "Enter at least 1.") });
const action = administratorAction("test", schema, async (_accountId, _input, caller) => caller);
const route = administratorRoute(async ({ account }) => ({ name: account.name }));

let admin: Awaited<ReturnType<typeof openAccountFor>>;

const request = (seats = 1, key = "key") => ({ accountId: admin.accountId, key, input: { seats } });

const callRoute = (init?: RequestInit) =>
  route(new Request("http://localhost/export?format=csv", init), {
    params: Promise.resolve({ accountId: admin.accountId }),
  });

async function tryEachDoor() {
  const result = await action(request());
  return {
    page: await destinationOf(requireAdministrator(admin.accountId)),
    action: result.ok ? "done" : result.code,
    route: (await callRoute()).status,
  };
}

beforeEach(async () => {
  vi.mocked(refresh).mockClear();
  cookieJar.clear();
  admin = await openAccountFor();
  await signInByLink(admin);
});

describe("an administrator's page, action and route", () => {
  const SIGNED_OUT = { page: "/sign-in", action: "unauthorized", route: 401 };
  const NOT_FOUND = { page: 404, action: "not_found", route: 404 };

  test("open to the administrator", async () => {
    expect(await tryEachDoor()).toEqual({ page: "no redirect", action: "done", route: 200 });
  });

  test("ask a visitor to sign in", async () => {
    cookieJar.clear();
    expect(await tryEachDoor()).toEqual(SIGNED_OUT);
    const followedLink = await callRoute({ headers: { "sec-fetch-mode": "navigate" } });
    expect(followedLink.headers.get("location")).toBe("/sign-in?next=%2Fexport%3Fformat%3Dcsv");
  });

  test("close on a copy of the cookie once its user has signed out, and on no other", async () => {
    const elsewhere = [...cookieJar];
    await signInByLink(admin);
    const copy = [...cookieJar];
    await destinationOf(signOutAction({ key: "key", input: null }));

    for (const [name, value] of copy) cookieJar.set(name, value);
    expect(await tryEachDoor()).toEqual(SIGNED_OUT);
    for (const [name, value] of elsewhere) cookieJar.set(name, value);
    expect((await callRoute()).status).toBe(200);
  });

  test("take no session from another installation", async () => {
    vi.stubEnv("PERSEAT_SECRET", "another installation's secret");
    expect(await tryEachDoor()).toEqual(SIGNED_OUT);
    vi.unstubAllEnvs();
  });

  test("turn a member away", async () => {
    const { userId } = await openAccountFor();
    await joinAsMember(admin.accountId, userId);
    await signInByLink({ userId, accountId: admin.accountId });
    expect(await tryEachDoor()).toEqual({
      page: `/accounts/${admin.accountId}`,
      action: "forbidden",
      route: 403,
    });
  });

  test("do not exist for another account's administrator", async () => {
    await signInByLink(await openAccountFor());
    expect(await tryEachDoor()).toEqual(NOT_FOUND);
  });

  test("close at once on a removed user", async () => {
    await db().delete(memberships).where(eq(memberships.userId, admin.userId));
    expect(await tryEachDoor()).toEqual(NOT_FOUND);
  });

  test("close with a deleted account", async () => {
    await db().update(accounts).set({ status: "deleted" }).where(eq(accounts.id, admin.accountId));
    expect(await tryEachDoor()).toEqual(NOT_FOUND);
  });
});

describe("an action", () => {
  test("names its caller, fingerprints its input and refreshes the page", async () => {
    const [one, same, other] = [
      await action(request(1)),
      await action(request(1)),
      await action(request(2)),
    ];
    expect(one.data).toMatchObject({
      actor: { kind: "user", id: admin.userId, name: "Test Admin" },
      idempotency: { scope: admin.userId, key: "key" },
    });
    expect(same.data.idempotency.fingerprint).toBe(one.data.idempotency.fingerprint);
    expect(other.data.idempotency.fingerprint).not.toBe(one.data.idempotency.fingerprint);
    expect(refresh).toHaveBeenCalledTimes(3);
  });

  test("answers bad input field by field", async () => {
    expect(await action(request(0))).toMatchObject({
      code: "invalid_request",
      fields: { seats: "Enter at least 1." },
    });
    expect(await action(null)).toMatchObject({ code: "invalid_request" });
    expect(await action({ ...request(), accountId: "\0" })).toMatchObject({ code: "not_found" });
    expect(refresh).not.toHaveBeenCalled();
  });

  test("passes a refusal on, and keeps any other error to itself", async () => {
    const failing = (error: Error) =>
      administratorAction("test", schema, () => Promise.reject(error))(request());
    expect(
      await failing(new Refusal("amount_changed", "It is 24.00 now.", { extra: { total: 2400 } })),
    ).toEqual({
      ok: false,
      code: "amount_changed",
      message: "It is 24.00 now.",
      fields: {},
      extra: { total: 2400 },
    });
    const apology = await failing(new Error("relation does not exist"));
    expect(apology).toMatchObject({ code: "unexpected" });
    expect(JSON.stringify(apology)).not.toContain("relation");
  });

  test("for staff does not run for an administrator", async () => {
    const run = vi.fn();
    expect(await staffAction("test", schema, run)(request())).toMatchObject({ code: "not_found" });
    expect(run).not.toHaveBeenCalled();
  });
});

test("a route takes no write from another site", async () => {
  const post = (site: string) => callRoute({ method: "POST", headers: { "sec-fetch-site": site } });
  expect((await post("same-origin")).status).toBe(200);
  expect((await post("same-site")).status).toBe(403);
});
